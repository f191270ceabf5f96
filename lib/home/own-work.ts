import { reachableTypes } from "@/lib/console/reachable";
import { waitingPeople } from "@/lib/directory/invite-waiting";
import { directoryWords } from "@/lib/directory/directory-words";
import { all, not } from "@/lib/engine/condition";
import { codeOf, isDirectoryType, valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import { may, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordHref, recordsHref } from "@/lib/links";
import { PAYMENT_INSTRUMENT } from "@/lib/presets/b2b/payment";
import { BUSINESS_RULE } from "@/lib/presets/b2b/rules";
import { isOffered } from "@/lib/records/exact-codes";
import { mentionsOf } from "@/lib/records/references";
import { having, readReach, storedType, titleOf } from "@/lib/records/stored-type";
import { objectWork } from "./object-work";
import { recordWork } from "./record-work";
import { firstFew, noteOf, type WorkList } from "./work-list";

export interface OwnWork {
  /** Where the person belongs. */
  organization?: string;
  /** How many users have neither a password nor an invitation. */
  waiting: number;
  lists: WorkList[];
}

type Wording = [type: string, title: string, empty: string, add: string];

const ORGANIZATIONS: Wording = ["organization", "Organizations", "There is none yet.", "New organization"];

const FOR_ADMINS: Wording[] = [
  ["user", "Your users", "Nobody else is here yet.", "Invite user"],
  ["b2b.price-list", "Your price lists", "There is no price list yet.", "New price list"],
  ["tenancy.tenant", "Tenants", "There is no tenant yet.", "New tenant"],
];

const FOR_MEMBERS: Wording[] = [
  [BUSINESS_RULE, "Your preferences", "You have set none yet.", "New preference"],
  [PAYMENT_INSTRUMENT, "Your payment instruments", "You have added none yet.", "New instrument"],
  ["b2b.payment-term", "Payment terms open to you", "There are none yet.", "New payment term"],
  ["b2b.organizational-unit", "Units that you manage", "You manage no unit.", "New unit"],
  ["group", "Groups that you manage", "You manage no group.", "New group"],
];

function noteOn({ world, actor }: Reading, entity: Entity): string | undefined {
  const first = (field: string): string | undefined => valuesOf(entity, field)[0];
  const isOthers =
    isOffered(storedType(world, entity.type)) && first("organization") !== world.people.get(actor.id)?.organization;
  const owner = isOthers ? world.organizations.get(first("organization") ?? "") : undefined;
  const telling = first("email") ?? first("value") ?? (first("lastFour") && `Ends in ${first("lastFour")}`);
  const code = isDirectoryType(entity.type) || codeOf(entity) === titleOf(entity) ? undefined : codeOf(entity);
  return noteOf(telling ?? code, owner && `From ${owner.name}`, first("disabled") === "true" && "Disabled");
}

async function workList(reading: Reading, [id, title, empty, add]: Wording): Promise<WorkList[]> {
  const readable = await readReach(reading, storedType(reading.world, id));
  if (readable === false) return [];
  const { world, actor } = reading;
  const administered = id !== "user" || all([await reachOf(reading, "administer", id), not(having(world, id, "id", [actor.id]))]);
  const excerpt = await firstFew(reading, { type: id, where: all([readable, administered]) }, { field: "name" }, async (found) =>
    found.map((entity) => ({ text: titleOf(entity), note: noteOn(reading, entity), href: recordHref(id, entity.id) })),
  );
  const href = recordsHref(id);
  const mayAdd = await may(reading, ["create", id]);
  return [{ title, href, empty, excerpt, add: mayAdd ? { label: add, href: `${href}/new` } : undefined }];
}

/** Where a person belongs, by name: their organization, department, shops and tenants. */
async function placesOf(reading: Reading): Promise<string | undefined> {
  const { world, actor } = reading;
  const { organization, department, shops = [], tenants = [] } = world.people.get(actor.id) ?? {};
  const places = {
    organization: organization ? [organization] : [],
    "erp.department": department ? [department] : [],
    "shop.shop": shops,
    "tenancy.tenant": settingsOf(world).multiTenant ? tenants : [],
  };
  const names = [];
  for (const [type, ids] of Object.entries(places))
    for (const { text } of (await mentionsOf(reading, type, ids)).values()) names.push(text);
  return noteOf(...names);
}

/** What someone who neither administers nor audits access comes here for. Undefined for those who do, and where there is nothing. */
export async function ownWork(reading: Reading): Promise<OwnWork | undefined> {
  if ((await directoryWords(reading)).isStaff) return undefined;
  const isAdmin = await may(reading, ["reset-password", "user"]);
  // An organization's records have their own wording below.
  const types = (await reachableTypes(reading)).filter(({ id }) => !id.startsWith("b2b."));
  const lists = [...(await objectWork(reading)), ...(await recordWork(reading, types))];
  if (await may(reading, ["create", "organization"])) lists.push(...(await workList(reading, ORGANIZATIONS)));
  for (const wording of isAdmin ? FOR_ADMINS : FOR_MEMBERS) lists.push(...(await workList(reading, wording)));
  if (lists.length === 0) return undefined;
  return { organization: await placesOf(reading), waiting: isAdmin ? (await waitingPeople(reading)).length : 0, lists };
}
