import { z } from "zod";
import { valuesOf } from "@/lib/engine/entity";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { storedType } from "@/lib/records/stored-type";
import { directoryWords } from "./directory-words";
import { namedPeople } from "./named-people";

/** Members that the actor may not know of are not counted either. */
const memberCount = (reading: Reading): DerivedColumn => ({
  id: "*members",
  label: "Members",
  look: "number",
  async cellsOf(groups) {
    const members = groups.map((group) => valuesOf(group, "members"));
    const known = new Set(await namedPeople(reading, members.flat()));
    return members.map((ids) => ids.filter((id) => known.has(id)).length);
  },
});

export const listGroups = defineListing({
  input: z.object({}),
  needs: ["read", "group"],
  async run(_input, query, reading, purpose) {
    const { isStaff, group } = await directoryWords(reading);
    const usual = isStaff ? undefined : ["name", "organization", "manager"];
    const table = await recordTable(reading, storedType(reading.world, "group"), query, {
      purpose,
      usual,
      derived: [memberCount(reading)],
    });
    return { ...table, title: group.plural, type: group, isStaff };
  },
});
