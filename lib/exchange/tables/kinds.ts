import { isDirectoryType } from "@/lib/engine/entity";
import { humanize } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { isFreeField } from "@/lib/engine/world";
import { nameFinder, nearest } from "@/lib/files/names";
import { quoted } from "@/lib/files/refuse-file";
import type { TableColumn, TableOptions } from "@/lib/files/table";
import { may, mayEach, type Reading } from "@/lib/guard/authorize";
import { Refusal } from "@/lib/refusal";
import { assignmentsTable } from "../assignments/assignments";
import { pricesTable } from "../prices/prices";
import { freeColumn, newFreeColumn } from "./columns";
import { companiesTable } from "./companies";
import { groupsTable } from "./groups";
import { organizationsTable } from "./organizations";
import { peopleTable } from "./people";
import { recordsTable } from "./records";
import { rolesTable } from "./roles";
import type { Importer, TableKind } from "./table-kind";
import { allVisibleRecords } from "./visible-records";

/** Every kind of table, in the order in which they are offered. */
export const tableKinds = (world: World): TableKind[] => [
  peopleTable(world, world.types.get("user")!),
  groupsTable(world.types.get("group")!),
  assignmentsTable(world),
  rolesTable,
  companiesTable,
  organizationsTable(world.types.get("organization")!),
  pricesTable,
  ...[...world.types.values()]
    .filter((type) => type.stored && !isDirectoryType(type.id))
    .map((type) => recordsTable(world, type))
    .sort((a, b) => compareText(a.label, b.label)),
];

export const kindsInWords = (kinds: readonly TableKind[]): string => kinds.map(({ id }) => id).join(", ");

/** By id, by label, or by the type of their records. */
export function kindsNamed(world: World, name: string): readonly TableKind[] {
  const kinds = tableKinds(world).map((kind) => ({ ...kind, aliases: [humanize(kind.id), kind.type ?? kind.id] }));
  return nameFinder(kinds, ({ id }) => id)(name);
}

export function kindNamed(world: World, name: string): TableKind {
  const kinds = tableKinds(world);
  const [found, other] = kindsNamed(world, name);
  if (found && !other) return found;
  const near = nearest(name, kinds, ({ id }) => id);
  const hint = near ? ` Did you mean ${near.id}?` : "";
  throw new Refusal("invalid", `${quoted(name)} is not a kind of table.${hint}\nThe kinds are ${kindsInWords(kinds)}.`);
}

export const importerOf = async (reading: Reading): Promise<Importer> => ({
  ...reading,
  trusted: await may(reading, ["import-anything", "console.exchange"]),
});

export const mayImport = async (importer: Importer, kind: TableKind): Promise<boolean> =>
  importer.trusted || (await mayEach(importer, kind.rights)).includes(true);

/** A kind's columns with those of the free fields that are in use, and the way to name a new one. */
export async function columnsOf(
  importer: Importer,
  kind: TableKind,
): Promise<{ columns: TableColumn[] } & Pick<TableOptions, "otherColumn">> {
  const type = importer.world.types.get(kind.type ?? "");
  if (!type?.freeFields) return { columns: [...kind.columns] };
  const fields = new Set((await allVisibleRecords(importer, type.id)).flatMap((entity) => Object.keys(entity.fields)));
  const free = [...fields].filter((field) => isFreeField(type, field)).sort(compareText);
  return {
    columns: [...kind.columns, ...free.map((field) => freeColumn(type, field))],
    otherColumn: (header) => newFreeColumn(type, header),
  };
}
