"use client";

import { clsx } from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { currentHref, type NavigationGroup } from "./navigation";
import { useFoldedGroups } from "./use-folded-groups";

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
  const [folded, toggle] = useFoldedGroups();
  return (
    <nav aria-label="Main" className="min-h-0 grow space-y-2.5 overflow-y-auto px-2.5 py-2 [scrollbar-width:thin]">
      {groups.map(({ label = "", items }) => (
        <div key={label}>
          {label && (
            <button
              type="button"
              aria-expanded={!folded.includes(label)}
              aria-label={`${label} section`}
              onClick={() => toggle(label)}
              className="group flex h-6 w-full items-center gap-1 rounded-md px-2 text-xs font-medium text-muted hover:text-ink"
            >
              {label}
              <Icon name="expand" className="size-3 -rotate-90 group-aria-expanded:rotate-0" />
            </button>
          )}
          <ul aria-label={label || undefined} className="space-y-px">
            {items
              .filter(({ href }) => href === current || !folded.includes(label))
              .map(({ label, href, icon, count = 0 }) => (
                <li key={href}>
                  <Link
                    href={href}
                    aria-current={href === current ? "page" : undefined}
                    className={clsx(
                      "flex items-start gap-2.5 rounded-md px-2 py-2 hover:bg-hover lg:py-1",
                      href === current ? "bg-hover font-medium" : "text-ink/80",
                    )}
                  >
                    <Icon name={icon} className={clsx("mt-0.5", href === current ? "text-accent" : "text-muted")} />
                    <span className="min-w-0 grow wrap-break-word">{label}</span>{" "}
                    {count > 0 && (
                      <span className="rounded-full bg-primary px-1.5 text-xs/5 font-medium text-on-primary tabular-nums">
                        {formatNumber(count)}
                      </span>
                    )}
                  </Link>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
