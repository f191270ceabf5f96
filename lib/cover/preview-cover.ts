import { fingerprintOf } from "@/lib/editing/refuse-unseen";
import { listInWords, periodInWords, uncapitalize } from "@/lib/engine/labels";
import { query } from "@/lib/guard/use-case";
import type { RichCell } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { namedCompaniesInWords } from "@/lib/permissions/permission-words";
import { ruleWords } from "@/lib/permissions/value-names";
import { planCover } from "./plan-cover";
import { coverInput } from "./read-cover";

export interface CoverPreview {
  fingerprint: string;
  standIn: string;
  absent: string;
  period: string;
  /** Rules as sentences, each with a note of its companies, days and source. */
  gets: RichCell[];
  refused: RichCell[];
  /** Those of either that could take something from the stand-in. */
  taking: RichCell[];
  notes: string[];
  warnings: string[];
}

export const previewCover = query({
  input: coverInput,
  needs: ["update", "console.policy"],
  async run(input, reading): Promise<CoverPreview> {
    const plan = await planCover(reading, input);
    const [gets, refused, taking]: [RichCell[], RichCell[], RichCell[]] = [[], [], []];
    for (const { permission, source, periods, taking: places } of plan.rules) {
      const note = [
        `From ${source}`,
        ...(permission.companies ? [namedCompaniesInWords(reading.world, permission.companies)] : []),
        ...(isSame(periods, [plan.period]) ? [] : [`only ${uncapitalize(listInWords(periods.map(periodInWords), "and"))}`]),
      ].join(" · ");
      for (const [index, rule] of permission.rules.entries()) {
        const sentence = { text: (await ruleWords(reading, permission, rule)).sentence, note };
        (rule.level === "none" ? refused : gets).push(sentence);
        if (places.includes(index)) taking.push(sentence);
      }
    }
    const { standIn, absent, notes, warnings } = plan;
    const period = periodInWords(plan.period);
    return { fingerprint: fingerprintOf(plan), standIn, absent, period, gets, refused, taking, notes, warnings };
  },
});
