import { z } from "zod";
import { codeOf } from "@/lib/engine/entity";
import { typeLabel } from "@/lib/engine/labels";
import { recordHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { writeListingQuery } from "@/lib/listing/listing-query";
import { isTree } from "@/lib/model/trees";
import { code } from "@/lib/model/values";
import { findRelation, naming } from "@/lib/relations/relation";
import { firstBranch } from "@/lib/trees/branches";
import { recordTable } from "./record-table";
import { needsTo, storedType } from "./stored-type";

const parameter = code.optional().catch(undefined);

/**
 * With `of`, only the records that refer to that one `by` a field; without `by`, those that follow it. A type that forms a
 * tree opens as one, unless the URL asks something of the table.
 */
export const listRecords = defineListing({
  input: z.object({ type: z.string(), of: parameter, by: parameter, view: parameter }),
  needs: needsTo("read"),
  async run({ type: id, of, by: asked, view }, query, reading, purpose) {
    const { world, revision } = reading;
    const type = storedType(world, id);
    const by = asked ?? type.follows;
    const relation = of !== undefined && by !== undefined ? await findRelation(reading, type, by, of) : undefined;
    const within = !relation || (await naming(reading, relation));
    const target = relation?.target;
    const asTree = purpose === "screen" && view !== "list" && writeListingQuery(query).size === 0;
    return {
      ...(await recordTable(reading, type, query, { purpose, within })),
      owner: target && {
        id: target.id,
        by: asked,
        label: `${typeLabel(storedType(world, target.type))} ${codeOf(target)}`,
        href: recordHref(target.type, target.id),
      },
      tree: isTree(type) && !relation ? { first: asTree ? await firstBranch(reading, type) : undefined, revision } : undefined,
    };
  },
});
