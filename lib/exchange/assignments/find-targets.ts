import { codeOf, scopeOf, valuesOf } from "@/lib/engine/entity";
import { nounOf } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { OR_CREATE } from "../tables/company-checker";
import { newIds } from "../tables/new-ids";
import { ambiguity, RecordIndex } from "../tables/record-index";
import type { TableImport } from "../tables/table-kind";
import { recordsNamedBy } from "../tables/visible-records";

interface Target {
  company: string;
  code: string;
}

/** Stricter than a reference: a row never gives access in another company than it names, nor picks one of several. */
function meanings(index: RecordIndex, text: string, company: string | undefined): Entity[] {
  const named = [...new Set([...index.withCode(text, company), ...index.meanings(text, company)])];
  return company === undefined ? named : named.filter((entity) => scopeOf(entity) === company);
}

/** The record that each row of one type names. Those that are missing are added, if that was asked for. */
export async function findTargets(
  work: TableImport,
  type: RecordType,
  rows: readonly TableRow[],
  checkCompany: (company: string, line: number) => boolean,
): Promise<Map<TableRow, Target>> {
  const { draft, world, createMissing } = work;
  const index = new RecordIndex(
    await recordsNamedBy(
      work,
      type.id,
      rows.map(({ values }) => values.record![0]!),
    ),
  );
  const companies = new Set([...world.companies.keys(), ...work.table.rows.flatMap(({ values }) => values.company ?? [])]);
  const onlyCompany = companies.size === 1 ? [...companies][0] : undefined;
  const missing = new Map<string, { code: string; scope: string; line: number }>();

  function targetOf({ line, values }: TableRow): Target | undefined {
    const [text, given] = [values.record![0]!, values.company?.[0]];
    if (given !== undefined && !checkCompany(given, line)) return undefined;
    const found = meanings(index, text, given);
    if (found.length > 1) return draft.refuse(line, "record", `${ambiguity(type, text, found)} Give the company.`);
    if (found[0]) {
      const [company] = valuesOf(found[0], "company");
      if (company === undefined)
        return draft.refuse(line, "record", `This ${nounOf(type)} has no company, so no rule can single it out.`);
      return checkCompany(company, line) ? { company, code: codeOf(found[0]) } : undefined;
    }
    const none = `There is no ${nounOf(type)} ${quoted(text)}${given === undefined ? "" : ` in company ${given}`}.`;
    const elsewhere = index.byId.get(text);
    if (elsewhere && codeOf(elsewhere) !== text)
      return draft.refuse(line, "record", `${none} That ID belongs to another company.`);
    if (!createMissing) return draft.refuse(line, "record", `${none} ${OR_CREATE}`);
    const company = given ?? onlyCompany;
    if (company === undefined) return draft.refuse(line, "record", `${none} To add it, give its company.`);
    if (!missing.has(`${company}\0${text}`)) missing.set(`${company}\0${text}`, { code: text, scope: company, line });
    return { company, code: text };
  }

  const targets = new Map<TableRow, Target>();
  for (const row of rows) {
    const target = targetOf(row);
    if (target) targets.set(row, target);
  }
  const ids = await newIds(work, type.id, [...missing.values()]);
  [...missing.values()].forEach(({ code, scope, line }, position) =>
    draft.add("records", { type: type.id, id: ids[position], code, name: code, fields: { company: scope } }, line, "record"),
  );
  return targets;
}
