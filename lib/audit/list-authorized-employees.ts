import { z } from "zod";
import { countInWords, LEVEL_LABELS } from "@/lib/engine/labels";
import { LEVELS } from "@/lib/engine/model";
import { heldThrough } from "@/lib/engine/reason-in-words";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { permissionsOnDateHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { byLabel, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Listing, ListingQuery, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional, orElse } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import type { Access } from "./access";
import { accessToProcess } from "./access-to-process";
import { accessToRecord } from "./access-to-record";
import { byName, LEVEL_FILTER, levelCell, namedCell } from "./cells";
import { auditedTypes, typeOption } from "./choices";
import { GROUND_COLUMNS, groundCells, isRefusal, rulesAmong } from "./grounds";
import { inTense, occasionOf, type Occasion } from "./occasion";
import { refuseUnasked, reportOf, unasked } from "./report";

const TITLE = "Authorized Employees for Data Objects";

const input = z.object({
  about: optional(z.enum(["record", "process"])),
  type: optional(code),
  record: optional(code),
  process: optional(code),
  show: orElse(z.enum(["access", "refused"]), "access"),
  at: askedAt,
});

const people = (count: number): string => countInWords(count, "person", "people");

function answerOf(occasion: Occasion, allowed: readonly Access[], refused: number): string {
  const had = inTense(occasion, "had", allowed.length > 1 ? "have" : "has", "will have");
  const levels = LEVELS.toReversed().flatMap((level) => {
    const count = allowed.filter((access) => access.level === level).length;
    return count ? `${count.toLocaleString("en")} ${LEVEL_LABELS[level]}` : [];
  });
  const limited = allowed.filter(({ limit }) => limit).length;
  return [
    allowed.length ? `${people(allowed.length)} ${had} access: ${levels.join(", ")}.` : `Nobody ${had} access.`,
    ...(limited ? [`Limited by a screen level: ${limited.toLocaleString("en")} of them.`] : []),
    ...(refused ? [`Explicitly refused, and not counted: ${people(refused)}.`] : []),
  ].join(" ");
}

const rowOf = (occasion: Occasion, { person, level, note, limit, grounds }: Access, type?: string, record?: string): Row => ({
  id: person.id,
  cells: {
    person: namedCell(person, permissionsOnDateHref({ people: [person.id], at: occasion.at })),
    level: levelCell(level, [note, limit].filter(Boolean).join(". ") || undefined),
    ...groundCells(occasion, grounds, type),
    explain: explainCell({ person: person.id, action: level === "none" ? "view" : level, type, record, at: occasion.at }),
  },
});

function columnsFor({ then: { world } }: Occasion, accesses: readonly Access[], levelLabel: string): Column[] {
  const ways = accesses.flatMap(({ grounds }) =>
    rulesAmong(grounds).map(({ authorization }) => heldThrough(world, authorization)),
  );
  return [
    { id: "person", label: "Employee", sortable: true },
    { id: "level", label: levelLabel, sortable: true, filter: LEVEL_FILTER },
    GROUND_COLUMNS.why,
    { ...GROUND_COLUMNS.permission, sortable: true, filter: "text" },
    { ...GROUND_COLUMNS.held, sortable: true, filter: filterOf(ways).sort(byLabel) },
  ];
}

/** Putting thousands of reasons into words is slow. Unless the query reads them, only those of the page are. */
function listAccesses(
  columns: Column[],
  accesses: readonly Access[],
  query: ListingQuery,
  toRow: (access: Access) => Row,
): Listing {
  const { search, filters, sort, page, pageSize } = query;
  if (search || sort || Object.keys(filters).length) return listRows(columns, accesses.map(toRow), query);
  return { columns, rows: accesses.slice((page - 1) * pageSize, page * pageSize).map(toRow), total: accesses.length, query };
}

/** Who had which level on a record or in a process, and why. Those who were refused are a list of their own. */
export const authorizedEmployees = defineListing({
  input,
  needs: MAY_ASK,
  async run({ type, record, process, show, at, about = process && !record ? "process" : "record" }, query, reading, purpose) {
    const occasion = await occasionOf(reading, at);
    const { world } = occasion.beforeHistory ? reading : occasion.then;
    const inquiry =
      about === "process"
        ? process && (await accessToProcess(occasion, process))
        : type && record && (await accessToRecord(occasion, type, record));
    const form = {
      asked: { about, type: type ?? "", record: record ?? "", process: process ?? "" },
      types: auditedTypes(world).map((each) => typeOption(world, each)),
      processes: [...world.processes.values()]
        .map(({ id, label }) => ({ value: id, label }))
        .sort((a, b) => a.label.localeCompare(b.label, "en")),
      records: inquiry && inquiry.record ? [inquiry.record] : [],
      show,
    };
    if (!inquiry) {
      refuseUnasked(purpose, "Choose a record or a process first.");
      return { ...unasked(TITLE, occasion, query), ...form, counts: undefined };
    }

    const accesses = inquiry.accesses.toSorted((a, b) => byName(a.person, b.person));
    const allowed = accesses.filter(({ level }) => level !== "none");
    const refused = accesses.filter(({ level, grounds }) => level === "none" && grounds.some(({ origin }) => isRefusal(origin)));
    const listed = show === "access" ? allowed : refused;
    const columns = [
      ...columnsFor(occasion, listed, about === "process" ? "Highest level" : "Level"),
      ...explainColumn(query, purpose),
    ];
    const verb =
      show === "access"
        ? inTense(occasion, "had", "has", "will have")
        : `${inTense(occasion, "was", "is", "will be")} explicitly refused`;
    const refusals = `Explicitly refused: ${people(refused.length)}. They are not among the ${people(allowed.length)} with access.`;
    const report = await reportOf(TITLE, occasion, {
      question: `Who ${verb} access to ${inquiry.about}?`,
      answer: inquiry.instead ?? (show === "access" ? answerOf(occasion, allowed, refused.length) : refusals),
      subject: inquiry.subject,
      cautions: inquiry.cautions,
      listing: listAccesses(columns, listed, query, (access) =>
        about === "process" ? rowOf(occasion, access) : rowOf(occasion, access, type, record),
      ),
    });
    return { ...report, ...form, counts: inquiry.instead ? undefined : { access: allowed.length, refused: refused.length } };
  },
});
