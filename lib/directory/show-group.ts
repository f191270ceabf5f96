import { z } from "zod";
import { listInWords } from "@/lib/engine/labels";
import { defineListing } from "@/lib/listing/define-listing";
import { recordView } from "@/lib/records/show-record";
import { storedType } from "@/lib/records/stored-type";
import { holderLinks, passedOverIn } from "./holder-links";
import { peopleTable } from "./list-people";

export const showGroup = defineListing({
  input: z.object({ id: z.string() }),
  needs: ["read", "group"],
  async run({ id }, query, reading, purpose) {
    const record = await recordView(reading, storedType(reading.world, "group"), id);
    return {
      ...(await peopleTable(reading, { group: id }, query, purpose)),
      record,
      links: await holderLinks(reading, { group: id }),
      passedOver: listInWords(await passedOverIn(reading, id, reading.world.groups.get(id)!.members), "and"),
    };
  },
}).show;
