import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/link-tabs";
import { historyHref } from "@/lib/links";

/** `href` is the page of the thing itself. */
export function HistoryTabs({ href, onHistory = false }: { href: string; onHistory?: boolean }): ReactNode {
  const tabs = [
    { label: "Overview", href, current: !onHistory },
    { label: "History", href: historyHref(href), current: onHistory },
  ];
  return <LinkTabs label="Views" tabs={tabs} />;
}
