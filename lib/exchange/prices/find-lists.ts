import { indexBy } from "@/lib/engine/cached";
import { codeOf, scopeOf, toEntity } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import { PRICE_LIST } from "@/lib/model/price-line";
import { Refusal } from "@/lib/refusal";
import { OR_CREATE } from "../tables/company-checker";
import { newIds } from "../tables/new-ids";
import { ambiguity, RecordIndex } from "../tables/record-index";
import { scopeReader } from "../tables/records";
import type { TableImport } from "../tables/table-kind";
import { recordsNamedBy } from "../tables/visible-records";

/** A price list, and the rows that are for it. */
export interface ListRows {
  list: Entity;
  rows: TableRow[];
}

const ownOrganization = ({ world, actor }: TableImport): string =>
  (actor.kind === "person" && world.people.get(actor.id)?.organization) || "";

/** The list that was chosen for the whole file: by its id, or else as a cell would name it. */
async function chosenList(work: TableImport, into: string): Promise<Entity> {
  const index = new RecordIndex(await recordsNamedBy(work, PRICE_LIST, [into]));
  const exact = index.byId.get(into);
  const found = exact && work.actor.kind === "person" ? [exact] : meaningsOf(work, index, into, undefined);
  if (found.length === 1) return found[0]!;
  if (found.length === 0) throw new Refusal("invalid", `There is no price list ${quoted(into)}.`);
  throw new Refusal("invalid", `${ambiguity(work.world.types.get(PRICE_LIST)!, into, found)} Write one of these.`);
}

/** The first list with a code has it as its id too, which must not make that code mean this list rather than the others. */
function meaningsOf(work: TableImport, index: RecordIndex, text: string, organization: string | undefined): Entity[] {
  if (organization) {
    const coded = index.withCode(text, organization);
    return coded.length ? coded : index.meanings(text).filter((list) => scopeOf(list) === organization);
  }
  const nearest = [organization, ownOrganization(work) || undefined].flatMap((scope) =>
    scope === undefined ? [] : index.withCode(text, scope),
  );
  if (nearest.length) return nearest.slice(0, 1);
  return index.withCode(text).length ? index.withCode(text) : index.meanings(text);
}

async function addList(
  work: TableImport,
  code: string,
  scope: string,
  { line, values }: TableRow,
  taken: string[],
): Promise<Entity> {
  const [id] = await newIds(work, PRICE_LIST, [{ code, scope }], (each) => taken.includes(each));
  const fields = {
    organization: scope ? [scope] : [],
    currency: (values.currency ?? []).map((text) => text.toUpperCase()),
    status: ["draft"],
  };
  work.draft.add("records", { type: PRICE_LIST, id, code, name: code, fields }, line);
  work.draft.notes.add("A price list that is added starts as a draft.");
  return toEntity(PRICE_LIST, id!, { ...fields, code: [code] });
}

/** Finds the list of each row. One that is not found is refused once, at its first row. */
export async function findLists(work: TableImport): Promise<ListRows[]> {
  const { table, draft, into, createMissing } = work;
  if (into === undefined && !table.columns.includes("list"))
    throw new Refusal("invalid", 'The table needs the column "Price list", or the list that it is for (--into CODE).');
  const chosen = into === undefined ? undefined : await chosenList(work, into);
  const organizationOf = await scopeReader(work);
  const index = new RecordIndex(
    await recordsNamedBy(
      work,
      PRICE_LIST,
      table.rows.flatMap(({ values }) => values.list ?? []),
    ),
  );
  const found = new Map<string, ListRows>(chosen ? [[chosen.id, { list: chosen, rows: [] }]] : []);

  async function listOf(row: TableRow): Promise<Entity | undefined> {
    const [text, organization] = [row.values.list?.[0], organizationOf(row)];
    const refuse = (message: string): undefined => draft.refuse(row.line, "list", message);
    if (chosen) {
      const isOther =
        (text && text !== codeOf(chosen) && text !== chosen.id) || (organization && organization !== scopeOf(chosen));
      return isOther
        ? refuse(`The row is for another list than ${codeOf(chosen)}. Remove it, or the columns that name the list.`)
        : chosen;
    }
    if (text === undefined) return refuse("A value is required.");
    const scope = organization || ownOrganization(work);
    const [list, ...others] = meaningsOf(work, index, text, organization);
    if (others.length)
      return refuse(`${ambiguity(work.world.types.get(PRICE_LIST)!, text, [list!, ...others])} Write one of these.`);
    if (list || !createMissing) return list ?? refuse(`There is no price list ${quoted(text)}. ${OR_CREATE}`);
    const added = [...found.values()].find((each) => codeOf(each.list) === text && scopeOf(each.list) === scope);
    return added?.list ?? addList(work, text, scope, row, [...found.keys()]);
  }

  for (const rows of indexBy(table.rows, ({ values }) => [JSON.stringify([values.list, values.organization])]).values()) {
    const list = await listOf(rows[0]!);
    if (list) found.set(list.id, { list, rows: [...(found.get(list.id)?.rows ?? []), ...rows] });
  }
  return [...found.values()];
}
