import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Card } from "@/components/ui/section";
import type { Verdict } from "@/lib/rights/rights-view";

interface VerdictListProps {
  title: string;
  note?: string;
  verdicts: readonly Verdict[];
}

/** What is allowed and what is not. These are answers, not buttons. */
export function VerdictList({ title, note, verdicts }: VerdictListProps): ReactNode {
  return (
    <Card className="space-y-2">
      <h3 className="font-medium wrap-anywhere">{title}</h3>
      <ul aria-label={title} className="space-y-1.5">
        {verdicts.map(({ label, allowed, notes }) => (
          <li key={label} className="flex gap-2">
            <Icon name={allowed ? "check" : "close"} className={allowed ? "mt-0.5 text-good" : "mt-0.5 text-danger"} />
            <span className="min-w-0 wrap-anywhere">
              {label}
              <span className="sr-only">{allowed ? ": allowed" : ": not allowed"}</span>{" "}
              <span className="block text-xs text-muted">{notes.join(" ")}</span>
            </span>
          </li>
        ))}
      </ul>
      {note && <p className="text-xs text-muted">{note}</p>}
    </Card>
  );
}

export function CardRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,16rem),1fr))] gap-3">{children}</div>;
}
