import { z } from "zod";
import { explainLevel } from "@/lib/engine/decide";
import { codeOf, nameOf, scopeOf } from "@/lib/engine/entity";
import { countInWords, LEVEL_LABELS, typeLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Level, Person, RecordType } from "@/lib/engine/model";
import { screenLevelOf } from "@/lib/engine/permissions/plan-permissions";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { authorizedEmployeesHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import type { Column, Listing, ListingQuery } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional, orElse } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { decideEach } from "@/lib/store/decide";
import { countRecords, findRecords } from "@/lib/store/find-records";
import { levelCell, screenLimit } from "./cells";
import { auditedType, namedOption, namedThen } from "./choices";
import { decidingType } from "./deciding-fields";
import { GROUND_COLUMNS, groundCells } from "./grounds";
import { inTense, occasionOf, type Occasion } from "./occasion";
import { openSettings } from "./open-settings";
import { reachesOf, SELECTIONS, type Reach } from "./reach";
import { cautionOfSettings, refuseUnasked, reportOf, unasked, withCode, type Caution } from "./report";
import { overrideOf } from "./standing";

const COLUMNS: Column[] = [
  { id: "code", label: "Code", look: "code", sortable: true },
  { id: "name", label: "Name", sortable: true },
  { id: "company", label: "Company" },
  { id: "level", label: "Level" },
  ...Object.values(GROUND_COLUMNS),
];

/** The database filters; only the rows of the page are explained. */
async function listReach(occasion: Occasion, person: string, { type, where }: Reach, query: ListingQuery): Promise<Listing> {
  const { then, at } = occasion;
  const { search, sort, page, pageSize } = query;
  const containing = search.split(/\s+/).flatMap((text) => (text ? [{ text, fields: ["code", "name"] }] : []));
  const filter = { type: type.id, where, containing };
  const order = { field: sort?.column === "name" ? "name" : "code", descending: sort?.descending };
  const entities = await findRecords(then, filter, { sort: order, offset: (page - 1) * pageSize, limit: pageSize });
  const rows = await decideEach(then, entities, (situation, entity) => {
    const { level, reasons } = explainLevel(situation, person, entity);
    return {
      id: entity.id,
      href: authorizedEmployeesHref({ type: type.id, record: entity.id, at }),
      cells: {
        code: codeOf(entity),
        name: nameOf(entity),
        company: scopeOf(entity),
        level: levelCell(level),
        ...groundCells(occasion, reasons, type.id),
        explain: explainCell({ person, action: level, type: type.id, record: entity.id, at }),
      },
    };
  });
  const columns = COLUMNS.filter(({ id }) => id !== "company" || !type.follows);
  return { columns, rows, total: await countRecords(then, filter), query };
}

function cautionsFor({ then: { world, day } }: Occasion, person: Person, type?: RecordType): Caution[] {
  const override = overrideOf(world, person, day);
  const limit = type && screenLimit(world, person, type, "modify");
  const process = type && decidingType(world, type).process;
  return [
    ...(override
      ? [{ tone: "warning" as const, title: override.text, lines: [override.note] }]
      : cautionOfSettings(openSettings(world, day).filter((setting) => (setting.process ?? process) === process))),
    ...(limit ? [{ tone: "info" as const, title: "A screen level limits this, whatever the level below", lines: [limit] }] : []),
  ];
}

const levelInWords = (level: Level): string => `${LEVEL_LABELS[level]}${level === "modify" ? "" : " or higher"}`;

/** The records that one person could reach at a time, each with its level and why. */
export const documentPermissions = defineListing({
  input: z.object({
    selection: orElse(z.enum(["all", "projects", "procurement"]), "all"),
    person: optional(code),
    type: optional(code),
    level: orElse(z.enum(["view", "use", "modify"]), "view"),
    at: askedAt,
  }),
  needs: MAY_ASK,
  async run(asked, query, reading, purpose) {
    const occasion = await occasionOf(reading, asked.at);
    const { level } = asked;
    const { title, typesIn } = SELECTIONS[asked.selection];
    if (!asked.person) {
      refuseUnasked(purpose, "Choose a person first.");
      return { ...unasked(title, occasion, query), person: undefined, level, kinds: [], type: undefined };
    }

    const { id, name } = namedThen(occasion, "people", asked.person);
    const person = occasion.then.world.people.get(id);
    const types = typesIn((occasion.beforeHistory ? reading : occasion.then).world);
    if (asked.type && asked.selection === "all" && !types.some((type) => type.id === asked.type))
      types.push(auditedType(occasion, asked.type));
    const reaches = await reachesOf(occasion.then, id, types, level);
    const offered = reaches.filter(({ type, count }) => count > 0 || type.id === asked.type || reaches.length === 1);
    const reach = offered.find(({ type }) => type.id === asked.type) ?? offered.find(({ type }) => type.process) ?? offered[0];

    const [one, many] = reach ? [typeLabel(reach.type), typePlural(reach.type)].map(uncapitalize) : ["record", "records"];
    const listing = reach ? await listReach(occasion, id, reach, query) : { columns: COLUMNS, rows: [], total: 0, query };
    const report = await reportOf(title, occasion, {
      question: `On which ${many} ${inTense(occasion, "did", "does", "will")} ${withCode(name, id)} have ${levelInWords(level)}?`,
      answer: person ? `${countInWords(reach?.count ?? 0, one!, many)}.` : "This person did not exist then.",
      cautions: person && cautionsFor(occasion, person, reach?.type),
      listing: { ...listing, columns: [...listing.columns, ...explainColumn(query, purpose)] },
    });
    const kinds = offered.map(({ type, count }) => ({
      type: type.id,
      label: typePlural(type),
      count,
      closed: person !== undefined && screenLevelOf(occasion.then.world, person, type) === "none",
    }));
    return { ...report, person: namedOption({ id, name }), level, kinds, type: reach?.type.id };
  },
});
