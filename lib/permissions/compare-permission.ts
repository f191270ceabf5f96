import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { describeEntry } from "@/lib/policy/describe-entry";
import { diffLines, type Line } from "@/lib/versions/diff-lines";
import { versionParameter } from "@/lib/versions/target";
import { findPermission } from "./find-permission";

/** Two versions in words; by default the newest and the one before it. */
export const comparePermission = query({
  input: z.object({ id: code, before: versionParameter, after: versionParameter }),
  needs: ["read", "console.policy"],
  run({ id, ...asked }, reading) {
    const { versions } = findPermission(reading, id);
    const after = asked.after ?? versions[0]!.version;
    const before = asked.before ?? versions.find(({ version }) => version < after)?.version ?? after;
    const linesOf = (version: number): Line[] =>
      describeEntry(reading.world, "permissions", findPermission(reading, id, version).permission);
    return { id, versions, before, after, lines: diffLines(linesOf(before), linesOf(after)) };
  },
});
