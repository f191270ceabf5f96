"use client";

import { type ReactNode, useState, useTransition } from "react";
import { toast } from "sonner";
import { callAction } from "@/components/ui/call-action";
import { Icon } from "@/components/ui/icon";
import { NavigationHint } from "@/components/ui/link";
import { Menu, MenuCheck, MenuGroup, MenuItem } from "@/components/ui/menu";
import { mayLeave } from "@/components/ui/unsaved-edits";
import type { Outcome } from "@/lib/outcome";
import { readTheme, switchTheme, type Theme, THEMES } from "./theme";

export interface Account {
  person: { name: string; note?: string };
  accountHref: string;
  /** Ends the session, and redirects. */
  signOut: () => Promise<Outcome | void>;
}

const THEME_LABELS: Record<Theme, string> = { system: "Match the system", light: "Light", dark: "Dark" };

const initialsOf = (name: string) =>
  name
    .trim()
    .split(/\s+/, 2)
    .map(([letter]) => letter)
    .join("");

/** Mounted only while the menu is open, so it can read the document. */
function ThemeChoice() {
  const [current, setCurrent] = useState(() => readTheme(document.documentElement.dataset.theme));
  function choose(theme: Theme) {
    switchTheme(theme);
    setCurrent(theme);
  }
  return (
    <MenuGroup label="Theme">
      {THEMES.map((theme) => (
        <MenuCheck key={theme} radio checked={theme === current} onChange={() => choose(theme)}>
          {THEME_LABELS[theme]}
        </MenuCheck>
      ))}
    </MenuGroup>
  );
}

export function AccountMenu({ person, accountHref, signOut }: Account): ReactNode {
  const [pending, startTransition] = useTransition();
  function leave() {
    if (!mayLeave()) return;
    startTransition(async () => {
      const outcome = await callAction(async () => (await signOut()) ?? { ok: true, result: undefined });
      if (!outcome.ok) toast.error(`You are still signed in. ${outcome.message}`);
    });
  }
  const trigger = (
    <button type="button" className="flex w-full items-center gap-2.5 rounded-md p-2 text-left hover:bg-hover">
      <span
        aria-hidden
        className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase"
      >
        {initialsOf(person.name)}
      </span>
      <span className="min-w-0 grow">
        <span className="sr-only">Account: </span>
        <span className="block truncate font-medium">{person.name}</span>
        <span className="block truncate text-xs text-muted">{person.note}</span>
      </span>
      <Icon name="sort" className="text-muted" />
      <NavigationHint pending={pending} />
    </button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <MenuItem icon="people" href={accountHref}>
        Your account
      </MenuItem>
      <MenuItem icon="permissions" href="/what-you-can-do">
        What you can do
      </MenuItem>
      <ThemeChoice />
      <MenuItem icon="sign-out" onSelect={leave}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
