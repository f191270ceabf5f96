import { z } from "zod";
import { valuesOf } from "@/lib/engine/entity";
import { defineListing } from "@/lib/listing/define-listing";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { storedType } from "@/lib/records/stored-type";

const memberCount: DerivedColumn = {
  id: "*members",
  label: "Members",
  look: "number",
  cellsOf: (groups) => groups.map((group) => valuesOf(group, "members").length),
};

export const listGroups = defineListing({
  input: z.object({}),
  needs: ["read", "group"],
  run: async (_input, query, reading, purpose) => ({
    ...(await recordTable(reading, storedType(reading.world, "group"), query, { purpose, derived: [memberCount] })),
    title: "Employee Groups",
  }),
});
