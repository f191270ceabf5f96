import { waitingPeople } from "@/lib/directory/invite-waiting";
import { directoryWords } from "@/lib/directory/directory-words";
import { all, not } from "@/lib/engine/condition";
import { codeOf, isDirectoryType, valuesOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { may, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordHref, recordsHref } from "@/lib/links";
import { PAYMENT_INSTRUMENT } from "@/lib/presets/b2b/payment";
import { BUSINESS_RULE } from "@/lib/presets/b2b/rules";
import { isOffered } from "@/lib/records/exact-codes";
import { having, readReach, storedType, titleOf } from "@/lib/records/stored-type";
import { countRecords, findRecords } from "@/lib/store/find-records";
import type { Excerpt } from "./show-home";

const MOST_LISTED = 6;

/** The first few records of one type, and the way to more. */
export interface WorkList {
  title: string;
  href: string;
  excerpt: Excerpt;
  empty: string;
  add?: { label: string; href: string };
}

export interface OwnWork {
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
  return (
    [telling ?? code, owner && `From ${owner.name}`, first("disabled") === "true" && "Disabled"].filter(Boolean).join(" · ") ||
    undefined
  );
}

async function workList(reading: Reading, [id, title, empty, add]: Wording): Promise<WorkList[]> {
  const readable = await readReach(reading, storedType(reading.world, id));
  if (readable === false) return [];
  const { world, actor } = reading;
  const administered = id !== "user" || all([await reachOf(reading, "administer", id), not(having(world, id, "id", [actor.id]))]);
  const filter = { type: id, where: all([readable, administered]) };
  const found = await findRecords(reading, filter, { sort: { field: "name" }, limit: MOST_LISTED });
  const items = found.map((entity) => ({
    text: titleOf(entity),
    note: noteOn(reading, entity),
    href: recordHref(id, entity.id),
  }));
  const [href, total] = [recordsHref(id), await countRecords(reading, filter)];
  const mayAdd = await may(reading, ["create", id]);
  return [{ title, href, empty, excerpt: { items, total }, add: mayAdd ? { label: add, href: `${href}/new` } : undefined }];
}

/** What a delegated admin or an organization's user comes here for. Undefined for anyone else. */
export async function ownWork(reading: Reading): Promise<OwnWork | undefined> {
  const { world, actor } = reading;
  if ((await directoryWords(reading)).isStaff) return undefined;
  const isAdmin = await may(reading, ["reset-password", "user"]);
  const lists = (await may(reading, ["create", "organization"])) ? await workList(reading, ORGANIZATIONS) : [];
  for (const wording of isAdmin ? FOR_ADMINS : FOR_MEMBERS) lists.push(...(await workList(reading, wording)));
  if (lists.length === 0) return undefined;
  return {
    organization: world.organizations.get(world.people.get(actor.id)?.organization ?? "")?.name,
    waiting: isAdmin ? (await waitingPeople(reading)).length : 0,
    lists,
  };
}
