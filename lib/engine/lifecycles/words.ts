import { valuesOf } from "../entity";
import { capitalize, listInWords, personName, roleName } from "../labels";
import type { Entity, World } from "../model";
import { accessLabel, type Access } from "./accesses";
import { stageOf } from "./fields";
import type { AccessEntry, AccessRule, Who } from "./model";
import type { LifecycleOrigin, Obstacle } from "./origin";

/** What a lifecycle, a state or a signature is called. */
export const labelOf = ({ id, label }: { id: string; label?: string }): string => label ?? capitalize(id);

/** For the middle of a sentence: "every employee", "group Engineers". */
export function whoInWords(world: World, who: Who): string {
  if (typeof who === "string") return who === "public" ? "every employee" : "the owners";
  if (who.person !== undefined) return personName(world, who.person);
  if (who.group !== undefined) return `group ${world.groups.get(who.group)?.name ?? who.group}`;
  return `role ${roleName(world, who.role!)}`;
}

export const accessesInWords = (accesses: readonly Access[] | "all", most = Infinity): string =>
  accesses === "all" ? "All accesses" : listInWords(accesses.map(accessLabel), "and", most) || "No accesses";

export const ruleName = ({ on, name }: Pick<AccessRule, "on" | "name">): string => `${on} ${name}`;

const OBSTACLES: Record<Obstacle, string> = {
  "last-state": "The object is in its last state",
  "first-state": "The object is in its first state",
  disabled: "The object is disabled, which holds it in its state",
  locked: "Someone else holds the lock",
  "not-locked": "The object is not locked",
  "enforced-locking": "The lifecycle enforces locking, so the lock is taken only by editing a file",
  frozen: "The relationship is frozen",
  "not-frozen": "The relationship is not frozen",
  "not-new": "A new object starts in the first state, owned by its creator, with no signature, override or lock",
  ungrantable: "Only accesses other than Grant can be granted",
  "several-values": "A field that takes one value was sent with several",
};

const entryInWords = (world: World, { who, revoke, when }: AccessEntry, access: Access): string =>
  `${revoke ? "revokes" : "gives"} ${accessLabel(access)} ${revoke ? "from" : "to"} ${whoInWords(world, who)}${when === undefined ? "" : ", under a filter"}`;

export function lifecycleReasonInWords(world: World, origin: LifecycleOrigin, entity?: Entity): string {
  switch (origin.kind) {
    case "access": {
      const stage = entity && stageOf(world, entity);
      return `The access ${accessLabel(origin.access)}${stage ? ` in the state ${labelOf(stage.state)}` : ""}`;
    }
    case "entry": {
      const { lifecycle, state, entry, access } = origin;
      return `Lifecycle ${labelOf(lifecycle)}, state ${labelOf(state)}, entry ${entry + 1} ${entryInWords(world, state.entries[entry]!, access)}`;
    }
    case "owner":
      return `${personName(world, origin.person)} owns the object, or one that it inherits from`;
    case "mask":
      return `The mask of ${personName(world, origin.person)} leaves out ${accessLabel(origin.access)}`;
    case "grant": {
      const access = accessLabel(origin.access);
      return `${personName(world, origin.grantor)} granted ${access}, which counts while they are active and have ${access} and Grant`;
    }
    case "access-rule":
      return `The access ${accessLabel(origin.access)} in the rule on the ${ruleName(origin.rule)}`;
    case "rule-entry":
      return `The rule on the ${ruleName(origin.rule)}, entry ${origin.entry + 1} ${entryInWords(world, origin.rule.entries[origin.entry]!, origin.access)}`;
    case "no-rule":
      return "No access rule has this name";
    case "signature":
      return `The signature ${labelOf(origin.signature)} ${origin.standing === "missing" ? "is missing" : "was rejected"}`;
    case "signer":
      return `Only those on its list may ${origin.action} the signature ${origin.signature}`;
    case "obstacle": {
      const [holder] = origin.obstacle === "locked" && entity ? valuesOf(entity, "lockedBy") : [];
      return holder === undefined ? OBSTACLES[origin.obstacle] : `${personName(world, holder)} holds the lock`;
    }
  }
}
