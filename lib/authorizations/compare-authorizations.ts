import { z } from "zod";
import { holderName } from "@/lib/engine/labels";
import { query } from "@/lib/guard/use-case";
import { describeEntry } from "@/lib/policy/describe-entry";
import { Refusal } from "@/lib/refusal";
import { describeVersions, entryOfVersion, shownWorld } from "@/lib/versions/describe-versions";
import { diffLines, type Line } from "@/lib/versions/diff-lines";
import { versionParameter } from "@/lib/versions/target";
import { findHolder } from "./holder";

/** Two versions; unless others are asked for, the newest two. */
export const compareAuthorizations = query({
  input: z.object({ kind: z.string(), id: z.string(), before: versionParameter, after: versionParameter }),
  needs: ["read", "console.policy"],
  run(input, reading) {
    const holder = findHolder(reading.world, input);
    const versions = describeVersions(reading, "authorizations", holder);
    const after = input.after ?? versions[0]?.version ?? 1;
    const before = input.before ?? versions.find(({ version }) => version < after)?.version ?? after;
    function linesOf(version: number): Line[] {
      const entry = entryOfVersion(reading, "authorizations", holder, version);
      if (!entry) throw new Refusal("not-found", `There is no version ${version}.`);
      return describeEntry(shownWorld(reading), "authorizations", entry);
    }
    return {
      holder,
      name: holderName(reading.world, holder),
      versions,
      before,
      after,
      lines: diffLines(linesOf(before), linesOf(after)),
    };
  },
});
