import { actionsOn } from "../reference/allows";
import { writtenOf } from "../reference/conditions";
import type { Question, Scene } from "../reference/written";
import { AWKWARD } from "./dice";
import { BY_PERMISSIONS, BY_TABLES, fieldsOf, type Pool } from "./facts";
import { lifecycleProposal, lifecycleRequest, NAMES, TELLING_ACTIONS } from "./lifecycles";
import { REQUESTS } from "./policy";

const TYPES = [
  ...BY_PERMISSIONS,
  ...BY_TABLES,
  "erp.requisition-line",
  "erp.project",
  "folder",
  "folder",
  "ticket",
  "ticket",
  "user",
];

const BY_LIFECYCLES = [...Array<string>(7).fill("plm.object"), "plm.relationship", "plm.relationship", "plm.program", "plm.form"];

/** Mostly about what exists in the scene, and now and then about a name that means nothing. */
export function question(pool: Pool, scene: Scene): Question {
  const { dice, texts } = pool;
  const among = (known: string[]): string => dice.pick(known.length && dice.chance(97) ? known : AWKWARD);
  const idsOf = (type: string): string[] => writtenOf(scene, type).map(({ id }) => id);
  if (!pool.asked && dice.chance(28)) {
    const type = among(BY_LIFECYCLES);
    return {
      person: among(idsOf("user")),
      action: among(type === "plm.object" && dice.chance(60) ? TELLING_ACTIONS : actionsOn(scene, type)),
      type,
      id: among(idsOf(type).length ? idsOf(type) : NAMES),
      request: dice.maybe(50, () => lifecycleRequest(pool)),
    };
  }
  const type = among(pool.asked ?? TYPES);
  return {
    person: among(idsOf("user")),
    action: among([...actionsOn(scene, type), pool.asked || BY_TABLES.includes(type) ? "read" : "view"]),
    type,
    id: among(idsOf(type)),
    request: dice.maybe(50, () => Object.fromEntries(REQUESTS.map((name) => [name, dice.some(["", ...texts], 0, 2)]))),
  };
}

/** A creation, a change, or a question about fields that the caller sends. */
export function proposal(pool: Pool, scene: Scene): Question {
  const { dice, types } = pool;
  const asked = question(pool, scene);
  const type = types.find(({ id }) => id === asked.type);
  if (!type) return asked;
  if (type.governedBy === "lifecycle") return lifecycleProposal(pool, asked);
  const form = dice.pick(["create", "create", "change", "change", "overlay"]);
  const id = form !== "change" && dice.chance(form === "create" ? 90 : 30) ? "new" : asked.id;
  const ids = (each: string): string[] => [
    ...pool.ids(each),
    ...(each === type.id ? [id] : []),
    ...(dice.chance(8) ? ["gone"] : []),
  ];
  const some = (most: number): Record<string, string[]> => {
    const all = Object.entries({ ...fieldsOf({ ...pool, ids }, type.id), code: [dice.pick(AWKWARD)] });
    const chosen = [...all.filter(([field]) => form === "create" && type.fields[field]?.required), ...dice.some(all, 1, most)];
    const sendable = chosen.filter(([field]) => field !== "screens");
    return Object.fromEntries(sendable.map(([field, values]) => [field, dice.chance(5) ? ["", ...values, ...values] : values]));
  };
  if (form !== "change") return { ...asked, id, action: form === "create" ? form : asked.action, fields: some(5) };
  const action = type.governedBy === "permissions" ? "modify" : "update";
  return { ...asked, action, changes: some(2), fields: dice.maybe(15, () => some(2)) };
}
