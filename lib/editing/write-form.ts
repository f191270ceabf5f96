import type { Bundle } from "@/lib/bundle/bundle";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { reportInWords, type WriteReport } from "@/lib/bundle/write-report";
import type { Change } from "@/lib/guard/use-case";
import { Refusal, type Problem } from "@/lib/refusal";

/** Runs some work, and gives each problem that it is refused with a place that the user knows. */
export async function relocating<Result>(work: () => Promise<Result>, relocate: (problem: Problem) => Problem): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, error.message, error.problems.map(relocate)) : error;
  }
}

/** `["people", 0, "email"]` becomes `["email"]`. */
const withinEntry = ({ path, ...problem }: Problem): Problem => ({
  ...problem,
  path: path?.slice(path[0] === "settings" ? 1 : 2),
});

/** Saves a form as a small bundle, as the person's own write. Problems get their path within the entry, which is the field's name. */
export async function writeForm(change: Change, bundle: Bundle): Promise<WriteReport & { changed: boolean }> {
  const report = await relocating(() => writeBundle(change, bundle), withinEntry);
  return { ...report, changed: reportInWords(report) !== null };
}
