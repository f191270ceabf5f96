import { changesBetween, codeOf } from "@/lib/engine/entity";
import { capitalize, typeLabel } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { demandScopes, may } from "@/lib/guard/authorize";
import { isSetUp, refuseInOtherCompany } from "@/lib/guard/definition-company";
import { COLLECTIONS, entriesOf, entryInWords, withPuts } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { refuseProblems, type Problem } from "@/lib/refusal";
import type { Change } from "@/lib/store/commit";
import { filterInTurns } from "@/lib/store/in-turns";
import { editedWorld } from "@/lib/store/state";
import { pendingId } from "@/lib/store/tables";
import { writeEntries, writePending } from "@/lib/store/write-entries";
import { writeRecords } from "@/lib/store/write-records";
import { authorizeAsOwnWrites, authorizeExceptions, authorizeLocks } from "./authorize-edits";
import { scopesFor, type Bundle } from "./bundle";
import { checkEntries } from "./check-entries";
import { checkFields } from "./check-fields";
import { checkNarrowedType } from "./check-narrowed-type";
import { checkPricing, dropRecipientsAdjustments } from "./check-pricing";
import { checkStage, grantsOnNothing, strandedObjects } from "./check-objects";
import { duplicateCodes, lingeringReferences, missingReferences, outgrownRecords, type Removal } from "./check-records";
import { closedCycles } from "./check-trees";
import { checkAssignments, checkVersions } from "./check-versions";
import { directoryEdits, unreadableName, type Edits, type EntryEdit, type RecordEdit } from "./edits";
import { readEntries } from "./read-entries";
import { readRecords } from "./read-records";
import { writePriceLines } from "./write-price-lines";
import { reportOn, type WriteReport } from "./write-report";

const isPolicy = ({ collection }: EntryEdit): boolean => COLLECTIONS[collection].isPolicy;

const differs = ({ before, entity }: RecordEdit): boolean =>
  before && entity ? changesBetween(before, entity).length > 0 : before !== entity;

/** The applied and the edited world have their facts in common, so a fault in those is found twice. */
const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values(),
];

function removalsAmong(world: World, entries: readonly EntryEdit[], records: readonly RecordEdit[]): Removal[] {
  const companies = entries.filter(({ collection, entry }) => collection === "companies" && !entry);
  return [
    ...companies.map(({ key, path = [] }) => ({
      type: "company",
      id: key,
      path,
      label: capitalize(entryInWords("companies", { id: key })),
    })),
    ...records.flatMap(({ type, id, path, entity, before }) =>
      entity || !before ? [] : [{ type, id, path, label: `${typeLabel(world.types.get(type)!)} ${codeOf(before)}` }],
    ),
  ];
}

interface WriteOptions {
  asImport?: boolean;
  decided?: boolean;
  /**
   * The bundle is one of many in this change. The caller checks codes and refreshes the statistics after the last, and has
   * work to do while the database stores this one.
   */
  part?: { meanwhile(): Promise<unknown> };
}

/**
 * The one way in for every import and form. Facts are stored, and policy becomes pending. Any problem refuses the whole,
 * with each problem's path in the bundle. A person is held to each record's own policy, unless this is an import and they
 * have `import-anything`, or the caller has had the engine decide it under an action of its own (`decided`).
 */
export async function writeBundle(
  change: Change,
  bundle: Bundle,
  { asImport = false, decided = false, part }: WriteOptions = {},
): Promise<WriteReport> {
  const { actor, world: applied } = change;
  demandScopes(actor, scopesFor(bundle));
  const edited = editedWorld(change.state);
  const edits: Edits = { entries: [], records: [], problems: [], unreadable: new Set() };
  await readEntries(edited, bundle, edits);
  const entries = edits.entries.filter(({ entry, before }) => !isSame(entry, before));
  if (entries.some(({ collection, implied }) => isSetUp(collection) && !implied)) refuseInOtherCompany({ actor, world: applied });
  const [facts, policy] = [entries.filter((edit) => !isPolicy(edit)), entries.filter(isPolicy)];
  const [nextApplied, nextEdited] = [withPuts(applied, facts), withPuts(edited, entries)];
  await readRecords(change, nextApplied, bundle, edits);

  const isTrusted = await may({ ...change.before, actor }, ["import-anything", "console.exchange"]);
  const isBound = actor.kind !== "key" && actor.kind !== "operator" && !decided && !(asImport && isTrusted);
  if (actor.kind === "key") authorizeLocks(change, edits);
  if (isBound) await authorizeAsOwnWrites(change, edits);
  authorizeExceptions(change, facts);

  const problems = [
    edits.problems,
    distinct([...checkEntries(nextEdited, entries, edits.unreadable), ...checkEntries(nextApplied, facts, edits.unreadable)]),
    checkVersions(applied, nextEdited, policy),
    checkAssignments(applied, edited, policy),
  ];
  const directory = directoryEdits(facts);
  for (const edit of directory) problems.push(checkFields(nextApplied, edit));
  const records = await filterInTurns(edits.records, (edit) => {
    if (!differs(edit)) return false;
    const faults = [...checkFields(nextApplied, edit), ...checkStage(nextApplied, nextEdited, edit, edits.unreadable)];
    if (faults.length) edits.unreadable.add(unreadableName(edit.type, edit.id));
    problems.push(faults.length ? faults : checkPricing(edit));
    return faults.length === 0;
  });

  // What is sound so far is written even when there are problems, so that one refusal can list them all.
  await writeEntries(change, facts);
  await Promise.all([writeRecords(change, records, { isPart: part !== undefined }), part?.meanwhile()]);
  await dropRecipientsAdjustments(change, records);
  const lines = await writePriceLines(change, bundle, edits, isBound);
  const written = [...directory, ...records];
  problems.push(
    lines.problems,
    await missingReferences(change, written, edits.unreadable),
    part ? [] : await duplicateCodes(change, records),
    await grantsOnNothing(change, facts, edits.unreadable),
    await strandedObjects(change, policy),
    await closedCycles(change, records),
    await lingeringReferences(change, removalsAmong(applied, facts, written), isTrusted || actor.kind === "key"),
  );
  for (const edit of facts)
    if (edit.collection === "types") problems.push(await outgrownRecords(change, edit), await checkNarrowedType(change, edit));
  refuseProblems(problems.flat());

  const isApplied = ({ collection, key, entry }: EntryEdit): boolean => isSame(entry, entriesOf(applied, collection).get(key));
  await writePending(
    change,
    policy.filter((edit) => !isApplied(edit)),
    policy.filter(isApplied),
  );
  const pending = edits.entries.map(pendingId).filter((id) => change.state.pending.has(id));
  const report = reportOn(applied, edits, new Set([...entries, ...records]), pending);
  return { ...report, tallies: [...report.tallies, ...lines.tallies] };
}
