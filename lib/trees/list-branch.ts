import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { findVisible, needsTo } from "@/lib/records/stored-type";
import { branchOf, treeType } from "./branches";

/** More of a tree: a page of one record's children, or of its top. */
export const listBranch = query({
  input: z.object({ type: z.string(), parent: z.string().optional(), offset: z.int().min(0).max(10_000_000).optional() }),
  needs: needsTo("read"),
  async run({ type: id, parent, offset }, reading) {
    const type = treeType(reading.world, id);
    if (parent !== undefined) await findVisible(reading, type, parent);
    return branchOf(reading, type, parent, offset);
  },
});
