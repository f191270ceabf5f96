import { z } from "zod";
import { codeOf } from "@/lib/engine/entity";
import { typeLabel } from "@/lib/engine/labels";
import { recordHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { code } from "@/lib/model/values";
import { followedType } from "./followers";
import { recordTable } from "./record-table";
import { findVisible, having, needsTo, storedType } from "./stored-type";

/** With `of`, only the records that follow that one. */
export const listRecords = defineListing({
  input: z.object({ type: z.string(), of: code.optional().catch(undefined) }),
  needs: needsTo("read"),
  async run({ type: id, of }, query, reading, purpose) {
    const type = storedType(reading.world, id);
    const followed = followedType(reading.world, type);
    const owner = followed && of !== undefined ? await findVisible(reading, followed, of) : undefined;
    const within = !owner || having(reading.world, id, type.follows!, [owner.id]);
    return {
      ...(await recordTable(reading, type, query, { purpose, within })),
      owner: owner && { id: owner.id, label: `${typeLabel(followed!)} ${codeOf(owner)}`, href: recordHref(owner.type, owner.id) },
    };
  },
});
