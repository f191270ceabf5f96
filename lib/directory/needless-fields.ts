import { settingsOf } from "@/lib/engine/world";
import { may, type Reading } from "@/lib/guard/authorize";
import { targetOf } from "@/lib/records/references";
import { directoryWords } from "./directory-words";

const PLACES = { department: "erp.department", organization: "organization", shops: "shop.shop", tenants: "tenancy.tenant" };

/** The fields of a person that belong to areas in which the actor has no part. They are left out as noise, not as secrets. */
export async function needlessFields(reading: Reading): Promise<string[]> {
  const { world, actor } = reading;
  const needless = settingsOf(world).multiTenant ? [] : ["tenants"];
  if ((await directoryWords(reading)).isStaff) return needless;
  for (const [field, type] of Object.entries(PLACES)) if ((await targetOf(reading, type)).named === false) needless.push(field);
  const knowsEmployees = world.people.get(actor.id)?.employee || (await may(reading, ["classify", "user"]));
  return knowsEmployees ? needless : [...needless, "employee"];
}
