import { explain, type Explanation, type Question } from "@/lib/engine/decide";
import type { DutyException } from "@/lib/engine/duties";
import { changesBetween, valuesOf } from "@/lib/engine/entity";
import { typeLabel, uncapitalize } from "@/lib/engine/labels";
import type { Company, Role, World } from "@/lib/engine/model";
import { createActionOf, deleteActionOf, policyKindOf } from "@/lib/engine/plan";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { demand, demandScopes } from "@/lib/guard/authorize";
import { COLLECTIONS } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { Refusal, type Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { decideEach } from "@/lib/store/decide";
import { directoryTypeOf } from "@/lib/store/write-entries";
import { authorizeAddresses } from "./authorize-addresses";
import { refusedGrants } from "./authorize-grants";
import { faultsInOwnObject } from "./authorize-objects";
import { directoryEdits, pathOfField, type Edits, type EntryEdit, type RecordEdit } from "./edits";

function questionFor(world: World, person: string, { type, id, entity, before }: RecordEdit): Question {
  if (!entity) return { person, type, id, action: deleteActionOf(world.types.get(type)) };
  if (!before) return { person, type, id, action: createActionOf(world.types.get(type)), fields: entity.fields };
  const changes = Object.fromEntries(changesBetween(before, entity).map(({ field }) => [field, valuesOf(entity, field)]));
  return { person, type, id, action: policyKindOf(world.types.get(type)!).writeAction, changes };
}

/** Says why as far as the person may know: the field at fault or the closed screen, but never another's rules or records. */
function problemsOf(world: World, edit: RecordEdit, { action }: Question, { reasons }: Explanation): Problem[] {
  const own = reasons.filter(({ effect, entity }) => effect !== "allows" && entity.type === edit.type && entity.id === edit.id);
  const specific = own.flatMap((reason): Problem[] => {
    const { origin } = reason;
    const message = `${reasonInWords(world, reason)}.`;
    if ("field" in origin) return [{ path: pathOfField(edit, origin.field), message }];
    return origin.kind === "screen" ? [{ path: edit.path, message }] : [];
  });
  const noun = uncapitalize(world.types.has(edit.type) ? typeLabel(world.types.get(edit.type)!) : edit.type);
  const values = !edit.entity ? "" : !edit.before ? " with these values" : ", as it is or as it would become";
  const general = { path: edit.path, message: `Your permissions do not let you ${action} this ${noun}${values}.` };
  return specific.length ? [...new Map(specific.map((problem) => [problem.message, problem])).values()] : [general];
}

/** Holds a person to each record's own policy, on the store as it was before the change. */
export async function authorizeAsOwnWrites(change: Change, { entries, records }: Edits): Promise<void> {
  const { actor, before } = change;
  for (const collection of new Set(entries.map((edit) => edit.collection))) {
    if (directoryTypeOf(collection) || collection === "grants") continue;
    await demand({ ...before, actor }, ["update", COLLECTIONS[collection].isPolicy ? "console.policy" : "console.settings"]);
  }
  const refused = await decideEach(before, [...directoryEdits(entries), ...records], (situation, edit) => {
    const faults = faultsInOwnObject(situation, actor.id, edit);
    if (faults.length) return faults;
    const question = questionFor(before.world, actor.id, edit);
    const explanation = explain(situation, question);
    return explanation.allowed ? [] : problemsOf(before.world, edit, question, explanation);
  });
  const problems = [...refused.flat(), ...(await refusedGrants(change, entries))];
  if (problems.length)
    throw new Refusal("forbidden", problems.length === 1 ? problems[0]!.message : "You may not make these changes.", problems);
  await authorizeAddresses(change, entries);
}

function changesLocks({ collection, entry, before }: EntryEdit): boolean {
  if (!entry) return false;
  if (collection === "companies") return (entry as Company).enforced !== ((before as Company | undefined)?.enforced ?? true);
  return collection === "roles" && !isSame((entry as Role).screens, (before as Role | undefined)?.screens ?? {});
}

/** Whether a company is enforced, and a role's screen levels, are kept in the directory but open data as policy does. */
export function authorizeLocks({ actor }: Change, { entries }: Edits): void {
  if (entries.some(changesLocks)) demandScopes(actor, ["policy"]);
}

/** It binds a trusted import too, which would otherwise be the way around the form. */
export function authorizeExceptions({ actor }: Change, facts: readonly EntryEdit[]): void {
  const isOwn = ({ collection, entry }: EntryEdit): boolean =>
    collection === "dutyExceptions" && (entry as DutyException | undefined)?.person === actor.id;
  if (actor.kind === "person" && facts.some(isOwn))
    throw new Refusal("forbidden", "Another administrator has to record an exception for you.");
}
