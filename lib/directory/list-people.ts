import { z } from "zod";
import { all } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import type { ListingQuery } from "@/lib/listing/listing";
import { code } from "@/lib/model/values";
import { recordTable, type RecordTable } from "@/lib/records/record-table";
import { findVisible, having, storedType } from "@/lib/records/stored-type";
import { statusColumn } from "./person-status";

const USUAL_FIELDS = ["name", "code", "email", "employee", "department", "roles"];

/** Everyone whom the actor may see; or those of them in a group or a department, or with a role. */
export async function peopleTable(
  reading: Reading,
  { group, department, role }: { group?: string; department?: string; role?: string },
  query: ListingQuery,
  purpose: "screen" | "file",
): Promise<RecordTable> {
  const { world } = reading;
  const members =
    group === undefined ? undefined : valuesOf(await findVisible(reading, storedType(world, "group"), group), "members");
  return recordTable(reading, storedType(world, "user"), query, {
    purpose,
    within: all([
      members === undefined || having(world, "user", "id", members),
      department === undefined || having(world, "user", "department", [department]),
      role === undefined || having(world, "user", "roles", [role]),
    ]),
    usual: USUAL_FIELDS,
    constant: department && "department",
    derived: [statusColumn(reading)],
  });
}

export const listPeople = defineListing({
  input: z.object({ group: code.optional(), department: code.optional(), role: code.optional() }),
  needs: ["read", "user"],
  run: (within, query, reading, purpose) => peopleTable(reading, within, query, purpose),
});
