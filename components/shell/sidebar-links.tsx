"use client";

import { clsx } from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { currentHref, type NavigationGroup } from "./navigation";

export function SidebarLinks({ navigation }: { navigation: readonly NavigationGroup[] }): ReactNode {
  const groups = navigation
    .map(({ label, items }) => ({ label, items: items.filter((item) => !item.paletteOnly) }))
    .filter(({ items }) => items.length > 0);
  const current = currentHref(
    groups.flatMap(({ items }) => items.map((item) => item.href)),
    usePathname(),
  );
  return (
    <nav aria-label="Main" className="min-h-0 grow space-y-4 overflow-y-auto px-2.5 py-2 [scrollbar-width:thin]">
      {groups.map(({ label, items }, index) => (
        <div key={index}>
          {label && <p className="mb-1 px-2 text-xs font-medium text-muted">{label}</p>}
          <ul aria-label={label} className="space-y-px">
            {items.map(({ label, href, icon, count = 0 }) => (
              <li key={href}>
                <Link
                  href={href}
                  aria-current={href === current ? "page" : undefined}
                  className={clsx(
                    "flex items-start gap-2.5 rounded-md px-2 py-2 hover:bg-hover lg:py-1.25",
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
