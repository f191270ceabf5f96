import { z } from "zod";
import type { Bundle } from "@/lib/bundle/bundle";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { reportInWords, type Tally, type WriteReport } from "@/lib/bundle/write-report";
import { countInWords } from "@/lib/engine/labels";
import { settingsOf } from "@/lib/engine/world";
import { isBound } from "@/lib/four-eyes/four-eyes";
import { authorize } from "@/lib/guard/authorize";
import { command, type Change } from "@/lib/guard/use-case";
import { applyPending } from "@/lib/policy/apply-pending";
import type { Done } from "@/lib/store/commit";
import { readOwnBundle } from "./read-own-bundle";

export const importOptions = {
  /** Does all the work and every check, then keeps nothing. */
  dryRun: z.boolean().default(false),
  /** Applies the policy in this import, and no other that is pending. */
  apply: z.boolean().default(false),
};

export interface ImportResult {
  tallies: Tally[];
  /** How many of its changes wait for Apply, and how many it applied. */
  pending: number;
  applied: number;
  /** Four eyes keeps the person from applying what they import. */
  needsSecond?: true;
}

interface Conclusion {
  dryRun: boolean;
  apply: boolean;
  source?: string;
}

export const finishImport = async (change: Change, bundle: Bundle, conclusion: Conclusion): Promise<Done<ImportResult>> =>
  concludeImport(change, await writeBundle(change, bundle, { asImport: true }), conclusion);

/** What every import ends in, whatever kind of file it began as. */
export async function concludeImport(
  change: Change,
  { tallies, pending }: WriteReport,
  { dryRun, apply, source }: Conclusion,
): Promise<Done<ImportResult>> {
  const applied = apply ? pending.map((id) => change.state.pending.get(id)!) : [];
  if (applied.length) {
    await authorize({ ...change.before, actor: change.actor }, ["apply", "console.policy"], ["policy"]);
    await applyPending(change, applied);
  }
  const [was, is] = [change.before.world, change.world].map((world) => settingsOf(world).fourEyes);
  const done = [
    was !== is && `Switched four eyes ${is ? "on" : "off"}`,
    reportInWords({ tallies }),
    applied.length > 0 && `Applied ${countInWords(applied.length, "change")}`,
  ].filter(Boolean);
  const needsSecond = isBound(change.before.world, change.actor);
  return {
    result: { tallies, pending: pending.length - applied.length, applied: applied.length, ...(needsSecond && { needsSecond }) },
    summary: dryRun || done.length === 0 ? null : `Imported ${source ?? "a bundle"}: ${done.join(". ")}`,
  };
}

/** Whoever is signed in may try: without `import-anything`, each entry is checked as their own write. */
export const importBundle = command({
  action: "import",
  input: z.object({ document: z.unknown(), source: z.string().optional(), ...importOptions }),
  needs: "signed-in",
  scopes: [],
  run: async ({ document, ...options }, change) => finishImport(change, await readOwnBundle(change, document), options),
});
