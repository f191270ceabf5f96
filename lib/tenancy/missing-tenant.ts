import { may, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordsHref } from "@/lib/links";

export interface MissingTenant {
  /** Where to mend it, for someone who assigns tenants. */
  tenantsHref?: string;
}

/** Whether the actor works with BIEs, yet the lack of a tenant leaves them no business context to put one in. */
export async function missingTenant(reading: Reading): Promise<MissingTenant | undefined> {
  if (reading.world.people.get(reading.actor.id)?.tenants.length !== 0) return undefined;
  if (!(await may(reading, ["read", "tenancy.core-component"]))) return undefined;
  if ((await reachOf(reading, "use", "tenancy.business-context")) !== false) return undefined;
  return { tenantsHref: (await may(reading, ["assign", "tenancy.tenant"])) ? recordsHref("tenancy.tenant") : undefined };
}
