import { z } from "zod";
import { indexBy } from "@/lib/engine/cached";
import { all } from "@/lib/engine/condition";
import { reachOf } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { recordHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { onlyOrganization } from "@/lib/records/own-organization";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { recordTable } from "@/lib/records/record-table";
import { having, storedType } from "@/lib/records/stored-type";
import { findRecordIds } from "@/lib/store/find-records";

const userCount = (reading: Reading): DerivedColumn => ({
  id: "*users",
  label: "Users",
  look: "number",
  async cellsOf(organizations) {
    const { world } = reading;
    const ids = organizations.map(({ id }) => id);
    const where = all([having(world, "user", "organization", ids), await reachOf(reading, "read", "user")]);
    const users = indexBy(await findRecordIds(reading, { type: "user", where }), (id) => [world.people.get(id)!.organization!]);
    return ids.map((id) => users.get(id)?.length ?? 0);
  },
});

/** The page of the one organization that the actor looks after, if they have no other to choose from. */
export async function ownProfileHref(reading: Reading): Promise<string | undefined> {
  const own = await onlyOrganization(reading, storedType(reading.world, "user"));
  const readable =
    own &&
    (await findRecordIds(reading, { type: "organization", where: await reachOf(reading, "read", "organization") }, { limit: 2 }));
  return own && readable?.length === 1 && readable[0] === own ? recordHref("organization", own) : undefined;
}

export const listOrganizations = defineListing({
  input: z.object({}),
  needs: ["read", "organization"],
  run: async (_input, query, reading, purpose) => ({
    ...(await recordTable(reading, storedType(reading.world, "organization"), query, {
      purpose,
      usual: ["name", "code", "email", "city", "country"],
      derived: [userCount(reading)],
    })),
    ownHref: await ownProfileHref(reading),
  }),
});
