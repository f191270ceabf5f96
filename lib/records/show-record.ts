import { z } from "zod";
import { codeOf } from "@/lib/engine/entity";
import { fieldLabel } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { mayEach } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { authorizedEmployeesHref, recordHref } from "@/lib/links";
import type { Cell, RichCell } from "@/lib/listing/listing";
import { readListingQuery, type UrlParameters } from "@/lib/listing/listing-query";
import { relatedRecords } from "@/lib/relations/related-records";
import { whoCanHref } from "@/lib/rights/links";
import { ownRights } from "@/lib/rights/own-rights";
import { decide } from "@/lib/store/decide";
import { describerFor, numberIn } from "./field-cells";
import { followersOf } from "./followers";
import { ownAccess, type OwnAccess } from "./own-access";
import type { RecordTable } from "./record-table";
import { readRecord } from "./shown-fields";
import { findVisible, needsTo, rightTo, storedType, summaryOf, titleOf, type TypeSummary } from "./stored-type";

export interface RecordView {
  type: TypeSummary;
  id: string;
  code: string;
  title: string;
  href: string;
  details: { label: string; value: Cell }[];
  access?: OwnAccess;
  followers: RecordTable[];
  auditHref?: string;
  may: Record<"write" | "delete" | "print" | "audit", boolean>;
}

const lettersOf = (text = ""): string => text.toLowerCase().replace(/[\s_-]/g, "");

/** A code below a name helps unless it only repeats the name, or is a role's id. */
const withTellingNotes = (parts: RichCell[], refers?: string): RichCell[] =>
  parts.map((part) => (refers === "role" || lettersOf(part.note) === lettersOf(part.text) ? { ...part, note: undefined } : part));

export async function recordView(reading: Reading, type: RecordType, id: string): Promise<RecordView> {
  const { world, actor } = reading;
  const stored = await findVisible(reading, type, id);
  const { entity, fields, free } = await readRecord(reading, type, stored);
  const describe = await describerFor(reading, fields, [entity]);
  const [write, remove, print, audit] = await mayEach(reading, [
    rightTo(world, type, "write", id),
    rightTo(world, type, "delete", id),
    rightTo(world, type, "print", id),
    ["read", "console.audit"],
  ]);
  const hasLevels = type.governedBy === "permissions";
  return {
    type: summaryOf(type),
    id,
    code: codeOf(entity),
    title: titleOf(entity),
    href: recordHref(type.id, id),
    details: [
      ...fields
        .filter(({ name }) => name !== "name")
        .map((field) => {
          const parts = describe(entity, field);
          return { label: field.label, value: numberIn(field, parts) ?? withTellingNotes(parts, field.refers) };
        }),
      ...free.map(({ name, values }) => ({ label: fieldLabel(type, name), value: values })),
    ],
    access: hasLevels ? await decide(reading, (situation) => ownAccess(situation, actor.id, type, stored)) : undefined,
    followers: await followersOf(reading, stored),
    auditHref: audit ? (hasLevels ? authorizedEmployeesHref : whoCanHref)({ type: type.id, record: id }) : undefined,
    may: { write: write!, delete: remove!, print: print!, audit: audit! },
  };
}

/** A record, what refers to it, and what the actor may do with it. */
export const showRecord = query({
  input: z.looseObject({ type: z.string(), id: z.string(), related: z.string().optional().catch(undefined) }),
  needs: needsTo("read"),
  async run({ type: typeId, id, related, ...parameters }, reading) {
    const type = storedType(reading.world, typeId);
    const view = await recordView(reading, type, id);
    const stored = await findVisible(reading, type, id);
    return {
      ...view,
      related: await relatedRecords(reading, stored, related, readListingQuery(parameters as UrlParameters)),
      rights: type.governedBy === "privileges" ? await ownRights(reading, type, id) : undefined,
    };
  },
});
