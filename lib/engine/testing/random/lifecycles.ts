import type { Party, Who } from "@/lib/engine/lifecycles/model";
import { ACCESSES, lifecycleActions } from "../reference/lifecycles";
import type { AccessEntry, Bundle, Facts, Lists, Question, WrittenRecord } from "../reference/written";
import { AWKWARD, type Dice } from "./dice";
import type { Pool } from "./facts";
import { condition } from "./policy";

const [OBJECT, RELATIONSHIP] = ["plm.object", "plm.relationship"];

/** The same state's id stands at different places in the two lifecycles. */
const STATES: Record<string, string[]> = { part: ["a", "A", "constructor"], "it's": ["A", "a b"] };
const SIGNATURES = ["a", "__proto__"];
const ATTRIBUTES = ["cost", "description", "project"];

/** What kinds of relationship, programs and forms are called. */
export const NAMES = ["bom", "constructor", "a:b"];

/** Policy names only the first people, so that the others can be deleted. */
const party = ({ dice, ids }: Pool, people = ids("user").slice(0, 4)): Party =>
  dice.pick([{ person: dice.pick(people) }, { group: dice.pick(ids("group")) }, { role: dice.pick(ids("role")) }]);

const who = (pool: Pool): Who => pool.dice.pick(["public", "owner", "owner", party(pool), party(pool)]);

function entries(pool: Pool, facts: Facts, type: string | undefined, accesses: string[]): AccessEntry[] {
  const { dice } = pool;
  const entry = (percent: number): AccessEntry => ({
    who: who(pool),
    accesses: dice.chance(percent / 3)
      ? "all"
      : accesses.filter((access) => dice.chance(access === "show" ? percent + 15 : percent)),
    when: dice.maybe(30, () => condition(pool, facts, type, ["anyone"], 1)),
  });
  return [...dice.times(2, 4, () => entry(70)), ...dice.times(0, 1, () => ({ ...entry(20), revoke: true }))];
}

function lifecycle(pool: Pool, facts: Facts, id: string): Lists["lifecycles"][number] {
  const { dice } = pool;
  const signers = (): Who[] => dice.times(0, 3, () => who(pool));
  const states = STATES[id]!.map((state) => ({
    id: state,
    entries: entries(pool, facts, OBJECT, ACCESSES),
    signatures: dice
      .some(SIGNATURES, 0, 2)
      .map((name) => ({ id: name, approve: signers(), reject: signers(), ignore: signers() })),
  }));
  return { id, enforceLocking: dice.chance(40), states };
}

function accessRules(pool: Pool, facts: Facts): Lists["accessRules"] {
  const rules = (on: string, names: string[], type: string | undefined, accesses: string[]) =>
    pool.dice.some(names, 2, 2).map((name) => ({ on, name, entries: entries(pool, facts, type, accesses) }));
  const onRelationships = ACCESSES.filter((access) => /connect|freeze|thaw|changetype|modify$/.test(access));
  return [
    ...rules("attribute", ATTRIBUTES, OBJECT, ["read", "modify"]),
    ...rules("relationship", NAMES, OBJECT, onRelationships),
    ...["program", "form"].flatMap((on) => rules(on, NAMES, undefined, lifecycleActions(`plm.${on}`))),
  ];
}

function objectFields({ dice, ids, texts }: Pool, objects: string[]): Record<string, string[]> {
  const lifecycleId = dice.pick(Object.keys(STATES));
  const rarely = (percent: number, values: string[], most = 1): string[] =>
    dice.chance(percent) ? dice.some(values, 1, most) : [];
  return {
    lifecycle: [lifecycleId],
    state: [dice.pick(STATES[lifecycleId]!)],
    owner: rarely(90, ids("user")),
    secondaryOwners: rarely(30, ids("user"), 2),
    inheritsFrom: rarely(45, objects, 2),
    lockedBy: rarely(45, ids("user")),
    disabled: rarely(30, ["true", "false"]),
    overridden: rarely(30, ["true", "false"]),
    signed: rarely(65, SIGNATURES, 2),
    rejected: rarely(25, SIGNATURES),
    organization: rarely(50, ids("organization")),
    ...Object.fromEntries([...ATTRIBUTES, "kind"].map((field) => [field, rarely(70, texts)])),
  };
}

const relationshipFields = (dice: Dice, objects: string[]): Record<string, string[]> => ({
  kind: dice.some(NAMES, dice.chance(90) ? 1 : 0, 1),
  from: [dice.pick(objects)],
  to: [dice.pick(objects)],
  frozen: dice.some(["true", "false"], 0, 1),
});

const objectsNamed = (pool: Pool, ids: string[], all: string[]): WrittenRecord[] =>
  ids.map((id) => ({ type: OBJECT, id, fields: objectFields(pool, all) }));

const grants = (pool: Pool, objects: string[], count: number): Lists["grants"] =>
  pool.dice.some(AWKWARD.slice(0, 16), count, count).map((id) => ({
    id,
    type: OBJECT,
    record: pool.dice.pick(objects),
    grantor: pool.dice.pick(pool.ids("user")),
    grantee: party(pool, pool.ids("user")),
    accesses: ACCESSES.filter(() => pool.dice.chance(75)),
  }));

const masks = ({ dice, ids }: Pool): Lists["masks"] =>
  dice.some(ids("user").slice(0, 4), 1, 2).map((person) => ({ person, accesses: ACCESSES.filter(() => dice.chance(60)) }));

/** The objects come with their lifecycles, as none can be stored without one. */
export function firstLifecycles(pool: Pool, facts: Facts): Bundle {
  const { dice } = pool;
  const objects = dice.some(AWKWARD, 8, 8);
  const relationships = dice
    .some(AWKWARD, 6, 6)
    .map((id) => ({ type: RELATIONSHIP, id, fields: relationshipFields(dice, objects) }));
  const records = [...objectsNamed(pool, objects, objects), ...relationships];
  const withObjects = { ...facts, records: [...facts.records, ...records] };
  return {
    records,
    lifecycles: Object.keys(STATES).map((id) => lifecycle(pool, withObjects, id)),
    accessRules: accessRules(pool, withObjects),
    masks: masks(pool),
    grants: grants(pool, objects, 12),
  };
}

export function nextLifecycles(pool: Pool, facts: Facts): Bundle {
  const { dice, ids } = pool;
  const objects = ids(OBJECT);
  const isNamed = (id: string): boolean =>
    facts.records.some(({ fields = {} }) => [fields.from, fields.to, fields.inheritsFrom].flat().includes(id));
  const makers: (() => Bundle)[] = [
    () => ({ lifecycles: [lifecycle(pool, facts, dice.pick(Object.keys(STATES)))], masks: masks(pool) }),
    () => ({ accessRules: accessRules(pool, facts), grants: grants(pool, objects, 3) }),
    () => ({ records: objectsNamed(pool, dice.some([...objects, dice.pick(AWKWARD)], 2, 4), objects) }),
    () => ({
      remove: [
        ...dice.some(facts.grants, 1, 1).map(({ id }) => ({ type: "grant", id })),
        ...dice
          .some(
            objects.filter((id) => !isNamed(id)),
            1,
            1,
          )
          .map((id) => ({ type: OBJECT, id })),
      ],
    }),
  ];
  return dice.pick(makers)();
}

/** The actions with rules of their own, which are asked about more often than the others. */
export const TELLING_ACTIONS = "read modify promote promote demote approve reject lock unlock checkin edit-file grant".split(" ");

export const lifecycleRequest = ({ dice }: Pool): Record<string, string[]> => ({
  "action.attribute": dice.some(["", ...ATTRIBUTES], 0, 2),
  "action.signature": dice.some(SIGNATURES, 0, 1),
  "action.accesses": dice.some(["read", "lock", "show", "promote", "grant"], 0, 2),
});

/** A creation, a change, or a question about fields that the caller sends. */
export function lifecycleProposal(pool: Pool, asked: Question): Question {
  const { dice, ids, texts } = pool;
  const objects = [...ids(OBJECT), ...(dice.chance(10) ? ["new", "gone"] : [])].concat(ids(OBJECT).length ? [] : "gone");
  if (asked.type !== OBJECT && asked.type !== RELATIONSHIP) return { ...asked, fields: { owner: dice.some(ids("user"), 0, 1) } };
  const all = asked.type === OBJECT ? objectFields(pool, objects) : relationshipFields(dice, objects);
  const some = (most: number): Record<string, string[]> => Object.fromEntries(dice.some(Object.entries(all), 0, most));
  const form = dice.pick(["create", "change", "change", "overlay"]);
  if (form === "overlay") return { ...asked, fields: some(4) };
  if (form === "change")
    return {
      ...asked,
      action: "modify",
      changes: { [dice.pick(ATTRIBUTES)]: [dice.pick(texts)], ...(dice.chance(25) && some(2)) },
    };
  return asked.type === OBJECT
    ? { ...asked, id: "new", action: "create", fields: { ...some(3), lifecycle: all.lifecycle! } }
    : { ...asked, id: "new", action: "connect", fields: all };
}
