import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { diffLines } from "@/lib/versions/diff-lines";
import { versionParameter } from "@/lib/versions/target";
import { findPermission } from "./find-permission";
import { permissionLines } from "./permission-words";

/** Two versions in words; by default the newest and the one before it. */
export const comparePermission = query({
  input: z.object({ id: code, before: versionParameter, after: versionParameter }),
  needs: ["read", "console.policy"],
  async run({ id, ...asked }, reading) {
    const { versions } = findPermission(reading, id);
    const after = asked.after ?? versions[0]!.version;
    const before = asked.before ?? versions.find(({ version }) => version < after)?.version ?? after;
    const linesOf = (version: number): ReturnType<typeof permissionLines> =>
      permissionLines(reading, findPermission(reading, id, version).permission);
    return { id, versions, before, after, lines: diffLines(await linesOf(before), await linesOf(after)) };
  },
});
