"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { useHydrated } from "@/components/ui/use-hydrated";
import { type Account, AccountMenu } from "./account-menu";
import { Drawer } from "./drawer";
import { Palette, type PaletteSources } from "./palette";
import { SidebarLinks } from "./sidebar-links";

interface ShellProps extends Account, PaletteSources {
  /** One line above every page, on paper too. */
  banner?: ReactNode;
  /** Above the account menu. */
  switcher?: ReactNode;
  /** The page. Its top-level parts are spaced evenly. */
  children: ReactNode;
}

export function Shell({ navigation, search, banner, switcher, children, ...account }: ShellProps): ReactNode {
  const [searching, setSearching] = useState(false);
  const hydrated = useHydrated();
  useEffect(() => {
    function toggleOnShortcut(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "k") return;
      event.preventDefault();
      setSearching((open) => !open);
    }
    window.addEventListener("keydown", toggleOnShortcut);
    return () => window.removeEventListener("keydown", toggleOnShortcut);
  }, []);

  const home = (
    <Link href="/" className="flex rounded-md">
      <Logo />
    </Link>
  );
  const sidebar = (
    <>
      <SidebarLinks navigation={navigation} />
      <fieldset role="presentation" disabled={!hydrated} className="min-w-0 border-t p-1.5">
        {switcher}
        <AccountMenu {...account} />
      </fieldset>
    </>
  );
  return (
    <div className="lg:pl-62 print:pl-0">
      <a href="#content" className="fixed top-2 left-2 z-60 rounded-md border bg-raised px-3 py-2 font-medium not-focus:sr-only">
        Skip to content
      </a>
      <aside aria-label="Sidebar" className="fixed inset-y-0 left-0 hidden w-62 flex-col border-r bg-canvas lg:flex print:hidden">
        <div className="flex h-14 shrink-0 items-center px-4">{home}</div>
        <button
          type="button"
          disabled={!hydrated}
          aria-keyshortcuts="Control+K Meta+K"
          onClick={() => setSearching(true)}
          className="mx-2.5 mb-1 flex h-8 shrink-0 items-center gap-2.5 rounded-md border bg-surface px-2 text-muted shadow-xs hover:text-ink"
        >
          <Icon name="search" />
          Search
          <kbd aria-hidden className="ml-auto font-sans text-xs">
            {hydrated && (navigator.userAgent.includes("Mac") ? "⌘K" : "Ctrl K")}
          </kbd>
        </button>
        {sidebar}
      </aside>
      <header className="sticky top-0 z-30 flex h-12 items-center justify-between border-b bg-canvas px-1 lg:hidden print:hidden">
        <Drawer>{sidebar}</Drawer>
        {home}
        <Button variant="ghost" size="large" icon="search" aria-label="Search" onClick={() => setSearching(true)} />
      </header>
      {banner && (
        <aside
          aria-label="About this installation"
          className="border-b border-warning/20 bg-warning-soft px-4 py-1.5 text-center text-xs text-warning print:mb-4"
        >
          {banner}
        </aside>
      )}
      <main
        id="content"
        tabIndex={-1}
        className="mx-auto flex max-w-360 flex-col gap-5 px-4 py-5 outline-none sm:px-8 sm:py-6 print:block print:max-w-none print:space-y-5 print:p-0"
      >
        {children}
      </main>
      <Palette navigation={navigation} search={search} open={searching} onOpenChange={setSearching} />
    </div>
  );
}
