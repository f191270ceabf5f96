import type { Who } from "@/lib/engine/lifecycles/model";
import { find, follow, holds, own, read, referred } from "./conditions";
import { covers } from "./permissions";
import type { AccessEntry, LifecycleState, Question, Scene, Thing } from "./written";

/** Lifecycles, masks, access rules and grants, in the reference model. */

export const ACCESSES =
  `addinterface approve changename changeowner changepolicy changesov changetype changevault checkin checkout
  create delete demote disable enable execute freeze fromconnect fromdisconnect grant ignore lock modify modifyForm override promote
  read reject removeinterface revise revoke schedule show thaw toconnect todisconnect unlock viewForm`.split(/\s+/);

const OTHER_ACTIONS: Record<string, string[]> = {
  "plm.relationship": ["show", "connect", "disconnect", "freeze", "thaw", "changetype", "modify"],
  "plm.program": ["execute"],
  "plm.form": ["viewForm", "modifyForm"],
};

export const lifecycleActions = (type: string): string[] => own(OTHER_ACTIONS, type) ?? [...ACCESSES, "edit-file", "delete-file"];

/** One person, looking at one object. */
interface View {
  scene: Scene;
  person: string;
  thing: Thing;
  request: Question["request"];
  isCreating?: boolean;
}

const sent = ({ request }: View, name: string): string[] => (own(request, name) ?? []).filter(Boolean);
const flag = (thing: Thing, field: string): boolean => read(thing, field).includes("true");

function isMeant({ scene, person, thing, isCreating }: View, who: Who): boolean {
  const { employee, roles = [] } = scene.people.find(({ id }) => id === person)!;
  if (who === "public") return employee === true;
  if (who === "owner")
    return (
      isCreating || ["owner", "secondaryOwners"].some((field) => follow(scene, thing, `inheritsFrom*.${field}`).includes(person))
    );
  const members = scene.groups.find(({ id }) => id === who.group)?.members ?? [];
  return who.person === person || members.includes(person) || roles.includes(who.role!);
}

function matches(view: View, entries: AccessEntry[], access: string, revoking: boolean): boolean {
  const { scene, thing, request } = view;
  const person = find({ ...scene, proposed: undefined }, "user", view.person)!;
  return entries.some(
    ({ who, accesses, when = true, revoke = false }) =>
      revoke === revoking &&
      (accesses === "all" || accesses.includes(access)) &&
      isMeant(view, who) &&
      holds({ facts: scene, person, thing, request }, when),
  );
}

const lifecycleOf = ({ scene, thing }: View) => scene.lifecycles.find(({ id }) => read(thing, "lifecycle").includes(id));

const stateOf = (view: View): LifecycleState | undefined =>
  lifecycleOf(view)?.states.find(({ id }) => view.isCreating || read(view.thing, "state").includes(id));

const isRevoked = (view: View, access: string): boolean => matches(view, stateOf(view)?.entries ?? [], access, true);

function hasByEntry(view: View, access: string): boolean {
  const mask = view.scene.masks.find(({ person }) => person === view.person);
  const isCapped = access !== "show" && mask !== undefined && !mask.accesses.includes(access);
  return !isCapped && !isRevoked(view, access) && matches(view, stateOf(view)?.entries ?? [], access, false);
}

function has(view: View, access: string): boolean {
  const { scene, thing } = view;
  const isGranted = scene.grants.some(({ type, record, grantor, grantee, accesses }) => {
    if (type !== thing.type || record !== thing.id || !accesses.includes(access) || !isMeant(view, grantee)) return false;
    const giver = scene.people.find(({ id }) => id === grantor)!;
    const backs = (each: string): boolean => hasByEntry({ ...view, person: grantor }, each);
    return access !== "grant" && !giver.disabled && covers(giver, scene.day) && backs(access) && backs("grant");
  });
  return !isRevoked(view, access) && (isGranted || hasByEntry(view, access));
}

/** Undefined where there is no such rule. */
function inRule(view: View, on: string, name: string | undefined, access: string): boolean | undefined {
  const rule = view.scene.accessRules.find((each) => each.on === on && each.name === name);
  return rule && matches(view, rule.entries, access, false) && !matches(view, rule.entries, access, true);
}

const attributesAllow = (view: View, access: string): boolean =>
  sent(view, "action.attribute").every((name) => inRule(view, "attribute", name, access) ?? true);

function creationAllowed(view: View): boolean {
  const { thing, person } = view;
  return (
    hasByEntry({ ...view, isCreating: true }, "create") &&
    read(thing, "state").every((id) => id === lifecycleOf(view)!.states[0]!.id) &&
    read(thing, "owner").every((id) => id === person) &&
    ["signed", "rejected", "lockedBy"].every((field) => read(thing, field).length === 0) &&
    !flag(thing, "overridden")
  );
}

function objectAllows(view: View, action: string): boolean {
  if (action === "create") return creationAllowed(view);
  if (!has(view, "show")) return false;
  const { thing, person } = view;
  const [{ states, enforceLocking }, state] = [lifecycleOf(view)!, stateOf(view)!];
  const { signatures = [] } = state;
  const hasAll = (...accesses: string[]): boolean => accesses.every((access) => has(view, access));
  const [holder] = read(thing, "lockedBy");
  const isFree = holder === undefined || holder === person;

  if (action === "edit-file") return hasAll("checkin", "checkout", "lock") && isFree;
  if (action === "delete-file") return hasAll("delete", "read", "checkin") && isFree;
  if (action === "unlock") return holder !== undefined && (holder === person || has(view, action));
  if (!has(view, action)) return false;
  if (action === "read" || action === "modify") return attributesAllow(view, action);
  if (action === "checkin") return isFree;
  if (action === "lock") return isFree && !enforceLocking;
  if (action === "grant") return sent(view, "action.accesses").every((access) => access !== "grant" && hasByEntry(view, access));
  if (action === "demote") return state !== states[0] && !flag(thing, "disabled");
  if (action === "promote") {
    const isSigned = signatures.every(({ id }) => read(thing, "signed").includes(id) && !read(thing, "rejected").includes(id));
    return state !== states.at(-1) && !flag(thing, "disabled") && (isSigned || flag(thing, "overridden"));
  }
  if (action !== "approve" && action !== "reject" && action !== "ignore") return true;
  return sent(view, "action.signature").every((name) =>
    signatures.find(({ id }) => id === name)?.[action]?.some((who) => isMeant(view, who)),
  );
}

function relationshipAllows(view: View, action: string): boolean {
  const [from, to] = ["from", "to"].map((end) => referred(view.scene, view.thing, end).map((thing) => ({ ...view, thing }))[0]);
  if (!from || !to || !has(from, "show") || !has(to, "show")) return false;
  if (action === "show") return true;
  if (action !== "connect" && flag(view.thing, "frozen") !== (action === "thaw")) return false;
  const [onFrom, onTo] = action.endsWith("connect") ? [`from${action}`, `to${action}`] : [action, action];
  const isInRule = [onFrom, onTo].every((access) => inRule(from, "relationship", read(view.thing, "kind")[0], access) ?? true);
  return isInRule && has(from, onFrom) && (action === "modify" ? attributesAllow(from, action) : has(to, onTo));
}

export function lifecyclesAllow(scene: Scene, { person, request }: Question, action: string, thing: Thing): boolean {
  const view = { scene, person, thing, request };
  if (!lifecycleActions(thing.type).includes(action)) return false;
  if (thing.type === "plm.relationship") return relationshipAllows(view, action);
  if (thing.type === "plm.object") return objectAllows(view, action);
  return inRule(view, thing.type.slice("plm.".length), thing.id, action) ?? false;
}
