"use client";

import { Command } from "cmdk";
import { useRouter } from "next/navigation";
import { Dialog } from "radix-ui";
import { type ReactNode, useState, useTransition } from "react";
import { CommandInput } from "@/components/ui/command-input";
import { Icon, type IconName } from "@/components/ui/icon";
import { NavigationHint } from "@/components/ui/link";
import { mayLeave } from "@/components/ui/unsaved-edits";
import { useReturnFocus } from "@/components/ui/use-return-focus";
import { matchesWords, type Search, useSearch } from "@/components/ui/use-search";
import type { NavigationGroup, SearchResult } from "./navigation";

export interface PaletteSources {
  navigation: readonly NavigationGroup[];
  search: Search<SearchResult>;
}

/** Screen codes look alike, so a letter or two of one says nothing. */
const SHORTEST_CODE = 4;

function findScreens(navigation: readonly NavigationGroup[], text: string) {
  return navigation.flatMap((group) =>
    group.items.flatMap(({ label, href, icon, codes }) => {
      const code = text.length >= SHORTEST_CODE ? codes?.find((code) => matchesWords(text, code)) : undefined;
      return code || matchesWords(text, label) ? { label, href, icon, note: code ?? group.label, group: "Screens" } : [];
    }),
  );
}

function Finder({ navigation, search, onPick }: PaletteSources & { onPick: (href: string) => void }) {
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const { items, loading, error } = useSearch(text ? search : undefined, text);
  const found: (SearchResult & { icon?: IconName })[] = [
    ...findScreens(navigation, text),
    ...items.filter((item) => !loading || matchesWords(text, item.label, item.note)),
  ];
  return (
    <Command label="Search screens, people and records" shouldFilter={false} vimBindings={false} loop>
      <CommandInput
        value={typed}
        onValueChange={setTyped}
        loading={loading}
        placeholder="Screen, screen code, person or record…"
      />
      <Command.List label="Results" className="max-h-[min(26rem,60dvh)] scroll-py-2 overflow-y-auto has-[[cmdk-item]]:p-1.5">
        {[...new Set(found.map((item) => item.group))].map((group) => (
          <Command.Group key={group} value={group} heading={<p className="px-2 py-1.5 text-xs text-muted">{group}</p>}>
            {found
              .filter((item) => item.group === group)
              .map(({ label, note, href, icon = "next" }) => (
                <Command.Item
                  key={href + label}
                  value={`${group} ${href} ${label}`}
                  onSelect={() => onPick(href)}
                  className="menu-item"
                >
                  <Icon name={icon} className="text-muted" />
                  <span className="truncate">{label}</span>{" "}
                  <span className="ml-auto max-w-1/2 truncate text-xs text-muted">{note}</span>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
      <p role="status" className="px-4 text-center text-muted not-empty:py-6">
        {error ?? (found.length === 0 && (loading ? "Searching…" : "Nothing matches."))}
      </p>
    </Command>
  );
}

export function Palette({
  open,
  onOpenChange,
  ...sources
}: PaletteSources & { open: boolean; onOpenChange: (open: boolean) => void }): ReactNode {
  const router = useRouter();
  const returnFocus = useReturnFocus();
  const [pending, startTransition] = useTransition();
  function go(href: string) {
    onOpenChange(false);
    if (mayLeave()) startTransition(() => router.push(href));
  }
  return (
    <Dialog.Root open={open} onOpenChange={onOpenChange}>
      <NavigationHint pending={pending} />
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 animate-appear bg-scrim" />
        <Dialog.Content
          {...returnFocus}
          aria-describedby={undefined}
          className="floating fixed inset-x-3 top-[12dvh] mx-auto max-w-xl"
        >
          <Dialog.Title className="sr-only">Search</Dialog.Title>
          <Finder {...sources} onPick={go} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
