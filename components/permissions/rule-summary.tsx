"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { searchEmployees } from "@/app/actions/permissions";
import { Picker } from "@/components/form/picker";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { humanize, uncapitalize } from "@/lib/engine/labels";
import type { Count } from "@/lib/permissions/count-matches";
import type { RuleForm } from "@/lib/permissions/permission-form";
import type { RulePreview } from "@/lib/permissions/preview-rules";
import type { PreviewState } from "./use-rule-previews";

const sum = (counts: readonly Count[], key: "matching" | "total") => counts.reduce((total, count) => total + count[key], 0);

const share = (matching: number, total: number) => `${formatNumber(matching)} of ${formatNumber(total)}`;

function whyNothing({ counts = [], tried }: RulePreview, { attribute }: RuleForm): string | undefined {
  if (sum(counts, "matching") > 0) return undefined;
  const name = uncapitalize(humanize(attribute));
  if (counts.length === 0) return `Matches nothing: none of the permission's documents has the attribute ${name}.`;
  if (sum(counts, "total") === 0) return "Matches nothing yet: there are no such records in the permission's companies.";
  if (!tried) return "Matches nothing yet. Check its values, unless the records are still to come.";
  return `Matches nothing for ${tried.person.name}${tried.hasValue ? "" : `, who has no ${name}`}.`;
}

function Meter({ counts, refuses }: { counts: readonly Count[]; refuses: boolean }) {
  const [matching, total] = [sum(counts, "matching"), sum(counts, "total")];
  return (
    <div className="flex items-center gap-2.5">
      <p className="whitespace-nowrap text-muted tabular-nums">
        <span className="font-semibold text-ink">{formatNumber(matching)}</span> of {formatNumber(total)}{" "}
        {total === 1 ? "record" : "records"}
      </p>
      <div aria-hidden className="h-1.5 w-20 overflow-hidden rounded-full bg-line-strong print:hidden">
        <div
          className={clsx("h-full rounded-full transition-[width]", refuses ? "bg-danger" : "bg-accent")}
          style={{ width: matching ? `${Math.max(4, (100 * matching) / total)}%` : 0 }}
        />
      </div>
    </div>
  );
}

const WHY = { chosen: "", holder: "(a holder)", example: "(an example)" };

interface RuleSummaryProps extends PreviewState {
  number: number | string;
  rule: RuleForm;
  /** Where it is known without asking. */
  sentence?: string;
  at?: string;
}

/** A rule as a sentence, and how many records it matches. */
export function RuleSummary(props: RuleSummaryProps): ReactNode {
  const { number, rule, preview = {}, loading, tryAs, person, retry, at, sentence = preview.sentence } = props;
  const { counts, tried, lacking } = preview;
  const nothing = counts && whyNothing(preview, rule);
  const present = counts?.filter(({ total }) => total > 0) ?? [];
  return (
    <div className="space-y-2">
      <div role="status" aria-busy={loading} className="space-y-1">
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1">
          <p className={clsx("min-w-0 grow basis-72 wrap-anywhere", sentence && rule.active ? "font-medium" : "text-muted")}>
            {sentence ?? lacking ?? "Reading the rule…"} {!rule.active && <Badge>Switched off</Badge>}
          </p>
          <div className={clsx("flex items-center gap-2", loading && "opacity-70")}>
            {loading && <Icon name="spinner" className="animate-spin text-muted" />}
            {counts && counts.length > 0 && <Meter counts={counts} refuses={rule.level === "none"} />}
          </div>
        </div>
        {sentence && lacking && <p className="text-xs text-muted">{lacking}</p>}
        {nothing ? (
          <p className="flex gap-1.5 text-xs text-warning">
            <Icon name="warning" className="mt-px size-3.5" /> {nothing}
          </p>
        ) : (
          counts &&
          counts.length > 1 && (
            <p className="text-xs text-muted">
              {present.map(({ of, matching, total }) => `${share(matching, total)} ${of}`).join(" · ")}
            </p>
          )
        )}
      </div>
      {retry && (
        <Button size="small" onClick={retry}>
          Count again
        </Button>
      )}
      {tried && (
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1 text-muted">
          The count depends on the employee. Tried as
          <div className="w-52 text-ink">
            <Picker
              label={`Try rule ${number} as`}
              aria-required
              search={(text) => searchEmployees({ text, at })}
              known={[{ value: tried.person.id, label: tried.person.name }]}
              value={person ?? tried.person.id}
              onChange={tryAs}
            />
          </div>
          {WHY[tried.why]}
        </div>
      )}
    </div>
  );
}
