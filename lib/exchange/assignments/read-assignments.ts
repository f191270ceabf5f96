import { indexBy } from "@/lib/engine/cached";
import { countInWords, LEVEL_LABELS, listInWords, nounOf, typePlural } from "@/lib/engine/labels";
import type { Level, RecordType, World } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { isEmail } from "@/lib/model/values";
import { companyChecker, OR_CREATE } from "../tables/company-checker";
import { newIds } from "../tables/new-ids";
import { RecordIndex } from "../tables/record-index";
import type { TableImport } from "../tables/table-kind";
import { recordsNamedBy } from "../tables/visible-records";
import { codeAttributeOf, type Assignment } from "./assignment";
import { findTargets } from "./find-targets";

function whyNotAssignable(world: World, type: RecordType): string | undefined {
  const followed = type.follows && world.types.get(type.fields[type.follows]?.refers ?? "");
  if (followed) return `${typePlural(type)} have the level of their ${nounOf(followed)}. Assign that instead.`;
  if (!type.process) return `${typePlural(type)} belong to no process, so permissions cannot be assigned on them.`;
  return codeAttributeOf(type) ? undefined : `${typePlural(type)} have no attribute for their code, so no rule can name one.`;
}

/** The id of the person that each text stands for. Those who are missing are added, if that was asked for. */
async function findPeople(work: TableImport): Promise<Map<string, string>> {
  const { table, draft, world } = work;
  const rowsByText = indexBy(table.rows, ({ values }) => values.person!);
  const index = new RecordIndex(await recordsNamedBy(work, "user", rowsByText.keys(), {}));
  const ids = new Map<string, string>();
  for (const text of rowsByText.keys()) for (const { id } of index.meanings(text)) ids.set(text, id);

  const outsiders = [...new Set(ids.values())].map((id) => world.people.get(id)!).filter(({ employee }) => !employee);
  if (outsiders.length) {
    const names = listInWords(
      outsiders.map(({ name }) => name),
      "and",
    );
    draft.notes.add(
      `Only employees get data permissions, so this has no effect for ${countInWords(outsiders.length, "person", "people")}: ${names}.`,
    );
  }

  const unknown = work.createMissing ? [...rowsByText.keys()].filter((text) => !ids.has(text)) : [];
  const spellings = [...indexBy(unknown, (text) => [isEmail(text) ? text.toLowerCase() : text]).values()];
  const added = await newIds(
    work,
    "user",
    spellings.map(([code]) => ({ code: code!, scope: "" })),
  );
  spellings.forEach((texts, position) => {
    const [id, name] = [added[position]!, texts[0]!];
    draft.add(
      "people",
      { id, name, employee: true, ...(isEmail(name) && { email: name }) },
      rowsByText.get(name)![0]!.line,
      "person",
    );
    for (const text of texts) ids.set(text, id);
  });
  return ids;
}

/** The rows that are sound, with their people and records found. */
export async function readAssignments(work: TableImport): Promise<Assignment[]> {
  const { table, draft, world } = work;
  const people = await findPeople(work);
  const checkCompany = companyChecker(work);
  const targets = new Map<TableRow, Pick<Assignment, "type" | "company" | "code">>();
  for (const [id, rows] of indexBy(table.rows, ({ values }) => values.type!)) {
    const type = world.types.get(id)!;
    const why = whyNotAssignable(world, type);
    if (why) for (const { line } of rows) draft.refuse(line, "type", why);
    else for (const [row, target] of await findTargets(work, type, rows, checkCompany)) targets.set(row, { type: id, ...target });
  }

  const assignments = new Map<string, Assignment>();
  for (const row of table.rows) {
    const { line, values } = row;
    const [text, level, from, to] = [values.person![0]!, values.level![0] as Level, values.from?.[0], values.to?.[0]];
    const person = people.get(text) ?? draft.refuse(line, "person", `There is no person ${quoted(text)}. ${OR_CREATE}`);
    const target = targets.get(row);
    if (from && to && to < from) draft.refuse(line, "to", `The end, ${to}, is before the start, ${from}.`);
    else if (person !== undefined && target) {
      const key = [person, target.type, target.company, target.code, from, to].join("\0");
      const first = assignments.get(key);
      if (!first) assignments.set(key, { line, person, ...target, level, from, to });
      else if (first.level !== level)
        draft.refuse(
          line,
          "level",
          `Row ${first.line} gives ${LEVEL_LABELS[first.level]} for the same person, record and period.`,
        );
    }
  }
  return [...assignments.values()];
}
