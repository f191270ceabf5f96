import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Card, Section } from "@/components/ui/section";
import { listInWords } from "@/lib/engine/labels";
import type { OwnAction } from "@/lib/objects/own-accesses";

export function OwnActions({ actions: every }: { actions: readonly OwnAction[] }): ReactNode {
  const actions = every.filter(({ isPlainlyLacking }) => !isPlainlyLacking);
  const lacking = every.filter(({ isPlainlyLacking }) => isPlainlyLacking).map(({ label }) => label);
  const groups = [...new Set(actions.map(({ group }) => group))];
  return (
    <div className="print:hidden">
      <Section
        title="What you can do here"
        description="Files are kept in the host application, which asks Ambit before it opens one."
      >
        <Card className="columns-3xs gap-x-6 pb-0">
          {groups.map((group) => (
            <div key={group} className="break-inside-avoid space-y-1.5 pb-4">
              <h3 className="text-xs font-medium text-muted">{group}</h3>
              <ul aria-label={group} className="space-y-1.5">
                {actions
                  .filter((action) => action.group === group)
                  .map(({ label, explanation, allowed, why }) => (
                    <li key={label} className="flex gap-2">
                      <Icon name={allowed ? "check" : "close"} className={clsx("mt-0.5", allowed ? "text-good" : "text-muted")} />
                      <span className="min-w-0 wrap-anywhere">
                        <span className={allowed ? "font-medium" : "text-muted"}>{label}</span>
                        <span className="sr-only">{allowed ? ": allowed." : ": not allowed."}</span>{" "}
                        <span className="block text-xs text-muted">{why.join(" ") || explanation}</span>
                      </span>
                    </li>
                  ))}
              </ul>
            </div>
          ))}
        </Card>
        {lacking.length > 0 && (
          <p className="text-xs text-muted">In this state you lack {listInWords(lacking, "and", Infinity)}.</p>
        )}
      </Section>
    </div>
  );
}
