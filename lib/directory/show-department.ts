import { z } from "zod";
import { defineListing } from "@/lib/listing/define-listing";
import { recordView } from "@/lib/records/show-record";
import { storedType } from "@/lib/records/stored-type";
import { peopleTable } from "./list-people";

export const showDepartment = defineListing({
  input: z.object({ id: z.string() }),
  needs: ["read", "erp.department"],
  run: async ({ id }, query, reading, purpose) => ({
    record: await recordView(reading, storedType(reading.world, "erp.department"), id),
    ...(await peopleTable(reading, { department: id }, query, purpose)),
  }),
}).show;
