"use client";

import { clsx } from "clsx";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { currentHref, foldedAtFirst, type NavigationGroup, type NavigationItem } from "./navigation";
import { useFoldedGroups } from "./use-folded-groups";

function SidebarLink({ item: { label, href, icon, count = 0 }, isCurrent }: { item: NavigationItem; isCurrent: boolean }) {
  return (
    <Link
      href={href}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "flex items-start gap-2.5 rounded-md px-2 py-2 hover:bg-hover lg:py-1",
        isCurrent ? "bg-hover font-medium" : "text-ink/80",
      )}
    >
      <Icon name={icon} className={clsx("mt-0.5", isCurrent ? "text-accent" : "text-muted")} />
      <span className="min-w-0 grow wrap-break-word">{label}</span>{" "}
      {count > 0 && (
        <span className="rounded-full bg-primary px-1.5 text-xs/5 font-medium text-on-primary tabular-nums">
          {formatNumber(count)}
        </span>
      )}
    </Link>
  );
}

/** Scrolls the list alone. `scrollIntoView` would also move the place from which Tab goes on. */
function revealCurrent(list: HTMLElement | null): void {
  const link = list?.querySelector("[aria-current]")?.getBoundingClientRect();
  if (!list || !link) return;
  const { top, bottom, height } = list.getBoundingClientRect();
  if (link.top < top || link.bottom > bottom) list.scrollTop += link.top - top - height / 2;
}

export function SidebarLinks({ navigation }: { navigation: readonly NavigationGroup[] }): ReactNode {
  const groups = navigation
    .map(({ label, items }) => ({ label, items: items.filter((item) => !item.paletteOnly) }))
    .filter(({ items }) => items.length > 0);
  const owners = new Map(
    groups.flatMap(({ items }) =>
      items.flatMap(({ href, covers = [] }) => [href, ...covers].map((each) => [each, href] as const)),
    ),
  );
  const current = owners.get(currentHref([...owners.keys()], usePathname()) ?? "");
  const [chosen, choose] = useFoldedGroups();
  const atFirst = foldedAtFirst(groups, current);
  const isFolded = (label: string): boolean => chosen.get(label) ?? atFirst.includes(label);
  const list = useRef<HTMLElement>(null);
  const hasChosen = chosen.size > 0;
  // What the user has unfolded is known only after the first render, and moves the links.
  useEffect(() => revealCurrent(list.current), [current, hasChosen]);
  return (
    <nav ref={list} aria-label="Main" className="min-h-0 grow space-y-2 overflow-y-auto px-2.5 py-2 [scrollbar-width:thin]">
      {groups.map(({ label = "", items }) => (
        <div key={label}>
          {label && (
            <button
              type="button"
              aria-expanded={!isFolded(label)}
              aria-label={`${label} section`}
              onClick={() => choose(label, !isFolded(label))}
              className="group flex h-9 w-full items-center justify-between rounded-md px-2 text-xs font-medium text-muted hover:bg-hover hover:text-ink lg:h-7"
            >
              {label}
              <Icon name="expand" className="size-3.5 -rotate-90 group-aria-expanded:rotate-0" />
            </button>
          )}
          <ul aria-label={label || undefined} className="space-y-px">
            {items
              .filter(({ href, count }) => href === current || count || !isFolded(label))
              .map((item) => (
                <li key={item.href}>
                  <SidebarLink item={item} isCurrent={item.href === current} />
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
