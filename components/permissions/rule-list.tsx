"use client";

import type { ReactNode } from "react";
import { Chips } from "@/components/form/chips";
import { Badge } from "@/components/ui/badge";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { Level } from "@/lib/engine/model";
import type { Tone } from "@/lib/listing/listing";
import type { PermissionForm } from "@/lib/permissions/permission-form";
import type { RuleWords } from "@/lib/permissions/value-names";
import { RuleSummary } from "./rule-summary";
import { useRulePreviews } from "./use-rule-previews";

const TONES: Record<Level, Tone> = { none: "danger", view: "neutral", use: "info", modify: "good" };

/** A sentence names this many values, and counts the rest. */
const MOST_IN_A_SENTENCE = 6;

interface RuleListProps {
  form: PermissionForm;
  words: readonly RuleWords[];
  at?: string;
}

/** A version's rules, to read. The counts follow the page, as they can take a while. */
export function RuleList({ form: { id, process, documents, companies, rules }, words, at }: RuleListProps): ReactNode {
  const previews = useRulePreviews(
    { process, documents, companies, permission: id, at },
    rules.map((rule, index) => ({ key: String(index), rule })),
  );
  if (rules.length === 0)
    return (
      <p className="rounded-lg border border-dashed px-4 py-5 text-center text-muted">It has no rules, so it gives nothing.</p>
    );
  return (
    <ol aria-label="Permission Rules" className="divide-y rounded-lg border bg-surface">
      {rules.map((rule, index) => {
        const { sentence, values = [] } = words[index]!;
        return (
          <li key={index} className="grid break-inside-avoid gap-x-3 gap-y-1.5 px-4 py-3 sm:grid-cols-[7.5rem_minmax(0,1fr)]">
            <div className="flex gap-2">
              <span className="text-muted tabular-nums">{index + 1}</span>
              <div>
                <Badge tone={rule.active ? TONES[rule.level] : "neutral"}>{LEVEL_LABELS[rule.level]}</Badge>
              </div>
            </div>
            <div className="space-y-2">
              <RuleSummary {...previews[index]!} number={index + 1} rule={rule} sentence={sentence} at={at} />
              {values.length > MOST_IN_A_SENTENCE && (
                <Chips label={`values of rule ${index + 1}`} values={[...new Set(values)]} labelOf={(value) => value} />
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
