import type { ReactNode } from "react";
import { type Description, DescriptionList } from "./description-list";
import { Logo } from "./logo";

/** On paper only, where it takes the place of the page's header: what was asked, when and by whom. */
export function ReportHeader({ title, items }: { title: string; items: readonly Description[] }): ReactNode {
  return (
    <div data-report-header className="hidden space-y-4 print:block">
      <div className="flex items-center justify-between gap-6 border-b border-ink pb-3">
        <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
        <Logo />
      </div>
      <DescriptionList items={items} />
    </div>
  );
}
