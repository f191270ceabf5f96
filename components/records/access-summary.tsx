import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Card, Section } from "@/components/ui/section";
import type { OwnAccess, Verdict } from "@/lib/records/own-access";

function Verdicts({ title, note, verdicts }: { title: string; note?: string; verdicts: readonly Verdict[] }) {
  return (
    <Card className="space-y-2">
      <h3 className="font-medium">{title}</h3>
      <ul aria-label={title} className="space-y-1.5">
        {verdicts.map(({ label, allowed, missing }) => (
          <li key={label} className="flex gap-2">
            <Icon name={allowed ? "check" : "close"} className={allowed ? "mt-0.5 text-good" : "mt-0.5 text-danger"} />
            <span>
              {label}
              <span className="sr-only">{allowed ? ": allowed" : ": not allowed"}</span>{" "}
              <span className="block text-xs text-muted">{missing.join(" ")}</span>
            </span>
          </li>
        ))}
      </ul>
      {note && <p className="text-xs text-muted">{note}</p>}
    </Card>
  );
}

export function AccessSummary({ access: { level, follows, reasons, actions, tasks } }: { access: OwnAccess }): ReactNode {
  return (
    <div className="print:hidden">
      <Section title="Your access">
        <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,16rem),1fr))] gap-3">
          <Card className="space-y-2">
            <h3 className="font-medium">Why you have {level.text}</h3>
            {follows && <p className="text-muted">This has the level of its {follows}.</p>}
            <ul className="space-y-1.5 wrap-anywhere">
              {reasons.map((reason) => (
                <li key={reason}>{reason}.</li>
              ))}
            </ul>
          </Card>
          <Verdicts title="Actions" verdicts={actions} />
          {tasks.length > 0 && <Verdicts title="Tasks" note="Ambit decides these; the ERP carries them out." verdicts={tasks} />}
        </div>
      </Section>
    </div>
  );
}
