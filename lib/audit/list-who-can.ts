import { z } from "zod";
import { areaOf } from "@/lib/console/record-areas";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, typeLabel } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { authorizedEmployeesHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { byLabel, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, ListingQuery, Option, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional } from "@/lib/model/values";
import { actionLabel } from "@/lib/presets/action-words";
import { MAY_ASK } from "@/lib/questions/question";
import { actionsOnRecords, findingOn, type Finding } from "@/lib/rights/findings";
import { whoCanHref } from "@/lib/rights/links";
import { distinctTrails, type DrawnTrail } from "@/lib/rights/rights-view";
import { decideEach } from "@/lib/store/decide";
import { namedCell } from "./cells";
import { auditedTypes, namedOption, namedThen, typeOption as erpTypeOption } from "./choices";
import { inTense, occasionOf, type Occasion } from "./occasion";
import { refuseUnasked, reportOf, unasked, withCode, type Findings } from "./report";
import { drawnInFull, hasActionsOnly, holdersOf, subjectOf, type Subject } from "./rights-on-record";

const TITLE = "Who Can";

const REASONS: Column[] = [
  { id: "why", label: "Why", look: "lines" },
  { id: "path", label: "Path", look: "lines" },
];

const trailInWords = ({ stops, linked }: DrawnTrail): string =>
  stops
    .map(({ text }, index) =>
      index === 0 ? text : `${linked || index < stops.length - 1 ? " → " : ", not linked with "}${text}`,
    )
    .join("");

const reasonCells = (findings: readonly Finding[]): Row["cells"] => ({
  why: [
    ...indexBy(
      findings.flatMap(({ why }) => why),
      ({ text }) => [text],
    ),
  ].map(([text, same]) => ({
    text,
    note: [...new Set(same.flatMap(({ source }) => source ?? []))].join("; ") || undefined,
  })),
  path: distinctTrails(findings).map(drawnInFull).map(trailInWords),
});

const could = (occasion: Occasion): string => inTense(occasion, "could", "can", "will be able to");

async function aboutEveryone(occasion: Occasion, subject: Subject, query: ListingQuery): Promise<Findings> {
  const { then, at } = occasion;
  const { type, id, about, instead } = subject;
  const labelOf = (action: string): string => actionLabel(type, action);
  const holders = new Map((instead ? [] : await holdersOf(then, subject)).map((holder) => [holder.person.id, holder]));
  const columns: Column[] = [
    { id: "person", label: "Person", sortable: true },
    { id: "actions", label: "Actions", filter: filterOf(actionsOnRecords(then.world, type).map(labelOf)) },
    ...REASONS,
  ];
  const rows = [...holders.values()].map(({ person, actions }) => ({
    id: person.id,
    cells: {
      person: namedCell(person, whoCanHref({ type: type.id, record: type.stored ? id : undefined, person: person.id, at })),
      actions: actions.map(labelOf),
      explain: explainCell({ person: person.id, action: actions[0], type: type.id, record: id, at }),
    },
  }));
  // Putting reasons into words is slow, so only those of the page are.
  const listing = listRows(columns, rows, query);
  const explained = await decideEach(then, listing.rows, (situation, row) => {
    const { person, actions } = holders.get(row.id)!;
    const findings = actions.map((action) => findingOn(situation, person, type, id, action));
    return { ...row, cells: { ...row.cells, ...reasonCells(findings) } };
  });
  const who = holders.size ? countInWords(holders.size, "person", "people") : "Nobody";
  return {
    question: `Who ${could(occasion)} act on ${about}?`,
    answer: instead ?? `${who} ${could(occasion)} act on it.`,
    listing: { ...listing, rows: explained },
  };
}

async function aboutPerson(
  occasion: Occasion,
  { type, id, about, instead }: Subject,
  personId: string,
  query: ListingQuery,
): Promise<Findings & { trails: DrawnTrail[] }> {
  const { then } = occasion;
  const person = then.world.people.get(personId);
  const actions = person && !instead ? actionsOnRecords(then.world, type) : [];
  const findings = await decideEach(then, actions, (situation, action) => findingOn(situation, person!, type, id, action));
  const columns: Column[] = [
    { id: "action", label: "Action", sortable: true },
    { id: "answer", label: "Answer", sortable: true, filter: filterOf(["Allowed", "Not allowed"]) },
    ...REASONS,
  ];
  const rows = findings.map((finding): Row => ({
    id: finding.action,
    cells: {
      action: actionLabel(type, finding.action),
      answer: finding.allowed ? { text: "Allowed", tone: "good" } : { text: "Not allowed", tone: "danger" },
      ...reasonCells([finding]),
      explain: explainCell({ person: personId, action: finding.action, type: type.id, record: id, at: occasion.at }),
    },
  }));
  const allowed = findings.filter((finding) => finding.allowed).length;
  const name = withCode(namedThen(occasion, "people", personId).name, personId);
  const unknown = `This person ${then.tense === "past" ? "did not exist then" : "does not exist"}.`;
  const count = `${allowed || "None"} of ${countInWords(findings.length, "action")} allowed.`;
  return {
    question: `What ${inTense(occasion, `could ${name}`, `can ${name}`, `will ${name} be able to`)} do with ${about}?`,
    answer: instead ?? (person ? count : unknown),
    listing: listRows(columns, rows, query),
    trails: distinctTrails(findings).map(drawnInFull),
  };
}

function typeOption(type: RecordType): Option {
  const area = areaOf(type);
  return { value: type.id, label: typeLabel(type), note: area.prefix ? area.label : type.stored ? undefined : "Console" };
}

/** Who could do what with a record at a time, and why. With a person: each action of theirs, allowed or not. */
export const whoCan = defineListing({
  input: z.object({ type: optional(code), record: optional(code), person: optional(code), at: askedAt }),
  needs: MAY_ASK,
  async run({ type, record, person, at }, query, reading, purpose) {
    const occasion = await occasionOf(reading, at);
    const { world } = occasion.beforeHistory ? reading : occasion.then;
    const types = [...world.types.values()].filter(hasActionsOnly);
    // By its name, this is where anyone looks first, for the ERP's records too.
    const erpTypes = auditedTypes(world).map((each) => erpTypeOption(world, each));
    const subject = type === undefined ? undefined : await subjectOf(occasion, type, record);
    const form = {
      asked: { type: type ?? "", record: record ?? "", person: person ?? "" },
      types: [...types.map(typeOption), ...erpTypes].sort(byLabel),
      elsewhere: { path: authorizedEmployeesHref({}), name: "type", values: erpTypes.map(({ value }) => value) },
      unstored: types.filter(({ stored }) => !stored).map(({ id }) => id),
      records: subject?.record ? [subject.record] : [],
      people: person === undefined ? [] : [namedOption(namedThen(occasion, "people", person))],
    };
    if (!subject) {
      refuseUnasked(purpose, "Choose a record first.");
      return { ...unasked(TITLE, occasion, query), ...form, trails: [] };
    }
    const { trails, ...findings } =
      person === undefined
        ? { ...(await aboutEveryone(occasion, subject, query)), trails: [] }
        : await aboutPerson(occasion, subject, person, query);
    const listing = { ...findings.listing, columns: [...findings.listing.columns, ...explainColumn(query, purpose)] };
    return { ...(await reportOf(TITLE, occasion, { ...findings, listing, subject: subject.subject })), ...form, trails };
  },
});
