import type { ReactNode } from "react";
import { CardRow, VerdictList } from "@/components/rights/verdict-list";
import { Card, Section } from "@/components/ui/section";
import type { OwnAccess, Verdict } from "@/lib/records/own-access";

const withNotes = ({ missing, ...verdict }: Verdict) => ({ ...verdict, notes: missing });

export function AccessSummary({ access: { level, follows, reasons, actions, tasks } }: { access: OwnAccess }): ReactNode {
  return (
    <div className="print:hidden">
      <Section title="Your access">
        <CardRow>
          <Card className="space-y-2">
            <h3 className="font-medium">Why you have {level.text}</h3>
            {follows && <p className="text-muted">This has the level of its {follows}.</p>}
            <ul className="space-y-1.5 wrap-anywhere">
              {reasons.map(({ text, source }, index) => (
                <li key={index}>
                  {text}. {source && <span className="block text-xs text-muted">{source}</span>}
                </li>
              ))}
            </ul>
          </Card>
          <VerdictList title="Actions" verdicts={actions.map(withNotes)} />
          {tasks.length > 0 && (
            <VerdictList title="Tasks" note="Ambit decides these; the ERP carries them out." verdicts={tasks.map(withNotes)} />
          )}
        </CardRow>
      </Section>
    </div>
  );
}
