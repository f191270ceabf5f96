import { listInWords, personName } from "@/lib/engine/labels";
import { accessLabel, isAccess } from "@/lib/engine/lifecycles/accesses";
import { is } from "@/lib/engine/lifecycles/fields";
import { OBJECT, RELATIONSHIP, type Grant } from "@/lib/engine/lifecycles/model";
import { accessesInWords, whoInWords } from "@/lib/engine/lifecycles/words";
import type { Entity } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/authorize";
import { verbFor, type HistoryEvent } from "@/lib/history/event";
import { historyPage } from "@/lib/history/history-page";
import { defineListing } from "@/lib/listing/define-listing";
import { summaryOf } from "@/lib/records/stored-type";
import { findAuditActions, findRecordChanges, type RecordChange } from "@/lib/store/record-changes";
import { findRowChanges } from "@/lib/store/row-changes";
import { entryFromRow, TABLES } from "@/lib/store/tables";
import { diffLines, type Line } from "@/lib/versions/diff-lines";
import { describeFields, fieldsInWords, shownFieldsOf } from "./describe-fields";
import { shownAmong } from "./find-shown";
import { touching } from "./list-relationships";
import { needsOnType, oneObject } from "./object-type";
import { findObject, firstOf, only, titleOfObject, type FoundObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

/** An id can be used again after a deletion. What came before that is another object's past. */
export async function changesOf(reading: Reading, { type, id }: Entity): Promise<RecordChange[]> {
  const changes = await findRecordChanges(reading, { type, where: is("id", id) });
  return changes.slice(changes.findLastIndex(({ before }) => !before));
}

/** Each version is cut down to what the actor may read now. A change of nothing else is not listed. */
async function ownEvents(reading: Reading, { type, seen }: FoundObject, changes: RecordChange[]): Promise<HistoryEvent[]> {
  const fields = shownFieldsOf(type).filter((field) => seen.readable.has(field));
  const cut = (version: Entity): Entity => ({ ...version, fields: only(version, fields) });
  const describe = await describeFields(
    reading,
    type,
    changes.map(({ after }) => cut(after!)),
  );
  const linesOf = (version: Entity | undefined): Line[] =>
    (version ? fieldsInWords(type, describe, cut(version), fields) : []).flatMap(({ field, label, texts }) =>
      texts.length ? { label, key: field, text: listInWords(texts, "and", Infinity) } : [],
    );
  const actions = await findAuditActions(
    reading,
    changes.map(({ revision }) => revision),
  );
  return changes.flatMap(({ revision, before, after }) => {
    const lines = diffLines(linesOf(before), linesOf(after));
    const access = actions.get(revision)?.replace(/^object\.|-for-host$/g, "") ?? "";
    const subject = { text: "Object", note: isAccess(access) ? accessLabel(access) : undefined };
    return lines.some(({ change }) => change !== "same") ? { revision, verb: verbFor(before, after), subject, lines } : [];
  });
}

async function grantEvents(reading: Reading, object: Entity): Promise<HistoryEvent[]> {
  const { world } = reading;
  return (await findRowChanges(reading, TABLES.grants, { column: "record", having: object.id })).flatMap(
    ({ revision, ...rows }) => {
      const [before, after] = [rows.before, rows.after].map((row): Line | undefined => {
        const grant = row && (entryFromRow("grants", row) as Grant);
        if (grant?.type !== object.type || grant.record !== object.id) return undefined;
        return {
          label: `To ${whoInWords(world, grant.grantee)}`,
          text: `${accessesInWords(grant.accesses)}, from ${personName(world, grant.grantor)}`,
        };
      });
      const lines = diffLines(before ? [before] : [], after ? [after] : []);
      return lines.length ? { revision, verb: verbFor(before, after), subject: { text: "Grant" }, lines } : [];
    },
  );
}

/** Only of relationships whose other end the actor may show now. */
async function relationshipEvents(reading: Reading, object: Entity): Promise<HistoryEvent[]> {
  const changes =
    object.type === OBJECT ? await findRecordChanges(reading, { type: RELATIONSHIP, where: touching(object.id) }) : [];
  const otherEnd = (relationship: Entity): "from" | "to" => (firstOf(relationship, "from") === object.id ? "to" : "from");
  const versions = changes.flatMap(({ after }) => after ?? []);
  const shown = await shownAmong(
    reading,
    OBJECT,
    versions.map((version) => firstOf(version, otherEnd(version))!),
  );
  const linesOf = (version: Entity | undefined): Line[] => {
    const other = version && shown.get(firstOf(version, otherEnd(version))!);
    if (!version || !other) return [];
    const text = `${firstOf(version, "kind") ?? "Connected"}${firstOf(version, "frozen") === "true" ? ", frozen" : ""}`;
    return [{ label: `${otherEnd(version) === "to" ? "To" : "From"} ${titleOfObject(other)}`, text }];
  };
  return changes.flatMap(({ revision, before, after }) => {
    const lines = diffLines(linesOf(before), linesOf(after));
    return lines.some(({ change }) => change !== "same")
      ? { revision, verb: verbFor(before, after), subject: { text: "Relationship" }, lines }
      : [];
  });
}

export const objectHistory = defineListing({
  input: oneObject,
  needs: needsOnType("show"),
  async run({ type, id }, query, reading, purpose) {
    const found = await findObject(reading, { type, id });
    const { stored, seen } = found;
    refuseVerdict(await askVerdict(reading, { action: "read", type, id }, seen.readable));
    const changes = await changesOf(reading, stored);
    const others = [...(await grantEvents(reading, stored)), ...(await relationshipEvents(reading, stored))];
    const events = [
      ...(await ownEvents(reading, found, changes)),
      ...others.filter(({ revision }) => revision >= changes[0]!.revision),
    ];
    const page = await historyPage(
      reading,
      { title: `History of ${titleOfObject(stored)}`, subjects: "Of", events },
      query,
      purpose,
    );
    return { ...page, type: summaryOf(found.type), object: { type, id, title: titleOfObject(stored) } };
  },
});
