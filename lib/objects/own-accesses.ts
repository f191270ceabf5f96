import { ACCESS_DESCRIPTIONS, accessesFor, inGroups } from "@/lib/engine/lifecycles/accesses";
import type { Reading } from "@/lib/guard/authorize";
import { decideEach } from "@/lib/store/decide";
import type { SeenObject } from "./read-objects";
import { plainLack, verdictOn, type Verdict } from "./verdicts";

export interface OwnAction extends Verdict {
  action: string;
  label: string;
  group: string;
  explanation: string;
  /** Refused, for no other reason than that the state does not give it. */
  isPlainlyLacking: boolean;
}

const FILES = ACCESS_DESCRIPTIONS.checkin.group;

const ACTIONS = inGroups(accessesFor("state").filter((access) => access !== "create")).flatMap(({ group, accesses }) => [
  ...accesses.map((action) => ({
    action,
    group,
    label: ACCESS_DESCRIPTIONS[action].label,
    explanation: ACCESS_DESCRIPTIONS[action].explanation,
  })),
  ...(group === FILES
    ? [
        { action: "edit-file", group, label: "Edit file", explanation: "Open a file for editing, which takes the lock." },
        { action: "delete-file", group, label: "Delete file", explanation: "Remove one of the object's files." },
      ]
    : []),
]);

/** What the actor can do with an object, and why not the rest. */
export const ownActions = (reading: Reading, { type, id, readable }: SeenObject): Promise<OwnAction[]> =>
  decideEach(reading, ACTIONS, (situation, each) => {
    const verdict = verdictOn(situation, { person: reading.actor.id, action: each.action, type, id }, readable);
    return { ...each, ...verdict, isPlainlyLacking: verdict.why.join(" ") === plainLack(each.label) };
  });
