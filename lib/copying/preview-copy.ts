import { fingerprintOf } from "@/lib/editing/refuse-unseen";
import { KIND_LABELS, periodInWords, processLabel } from "@/lib/engine/labels";
import { query } from "@/lib/guard/use-case";
import type { Row } from "@/lib/listing/listing";
import { copyInput } from "./copy-input";
import { planCopy } from "./plan-copy";
import type { TargetResult } from "./plan-target";
import { permissionToday } from "./source-lines";

export interface CopyPreview {
  fingerprint: string;
  /** What is copied. */
  lines: Row[];
  notes: string[];
  /** Those that need a look come first. */
  targets: TargetResult[];
}

const urgencyOf = ({ outcome, loses, notes }: TargetResult): number =>
  outcome !== "changed" ? (notes.length ? 2 : 0) : loses.length ? 4 : notes.length ? 3 : 1;

export const previewCopy = query({
  input: copyInput,
  needs: ["update", "console.policy"],
  async run(input, reading): Promise<CopyPreview> {
    const plan = await planCopy(reading, input);
    const lines = plan.lines.map((line, index): Row => {
      const { description, kind, process } = permissionToday(reading, line.id);
      const cells = {
        permission: { text: line.id, note: description },
        process: { text: processLabel(reading.world, process), note: KIND_LABELS[kind] },
        period: periodInWords(line),
      };
      return { id: String(index), cells };
    });
    const targets = plan.targets.map(({ entries, ...result }) => result).sort((a, b) => urgencyOf(b) - urgencyOf(a));
    return { fingerprint: fingerprintOf(plan), lines, notes: plan.notes, targets };
  },
});
