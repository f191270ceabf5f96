import { isDirectoryType, scopeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity, FieldDefinition, RecordType } from "@/lib/engine/model";
import { definitionOf, isFreeField } from "@/lib/engine/world";
import type { ExportCell } from "@/lib/files/write-table";
import { freeColumnId } from "./columns";
import { qualifiedCode, RecordIndex } from "./record-index";
import type { Importer, StoredRow } from "./table-kind";
import { allVisibleRecords, recordsNamedBy } from "./visible-records";

function cellOf(values: readonly string[], { many, as }: FieldDefinition): ExportCell | undefined {
  const [value] = values;
  if (many) return values;
  return as === "number" && value !== undefined && /^-?[\d.]{1,15}$/.test(value) ? Number(value) : value;
}

/** All records of a type as rows. A reference is its id, or `company/code` where the id would be read as another's code. */
export async function storedRows(reading: Importer, type: RecordType): Promise<StoredRow[]> {
  const entities = await allVisibleRecords(reading, type.id);
  const indexes = new Map<string, RecordIndex>();
  for (const [field, { refers }] of Object.entries(type.fields)) {
    if (!refers || isDirectoryType(refers)) continue;
    const ids = entities.flatMap((entity) => valuesOf(entity, field));
    indexes.set(field, new RecordIndex(await recordsNamedBy(reading, refers, ids)));
  }

  function referenceTo(index: RecordIndex, id: string, entity: Entity): string {
    const parent = type.follows && indexes.get(type.follows)?.byId.get(valuesOf(entity, type.follows)[0] ?? "");
    const target = index.byId.get(id);
    const [meant] = index.meanings(id, scopeOf(entity) || (parent ? scopeOf(parent) : ""));
    return target && meant !== target ? qualifiedCode(target) : id;
  }

  return entities.map((entity) =>
    Object.fromEntries(
      Object.entries(entity.fields).map(([field, values]) => {
        const index = indexes.get(field);
        const texts = index ? values.map((id) => referenceTo(index, id, entity)) : values;
        return [isFreeField(type, field) ? freeColumnId(field) : field, cellOf(texts, definitionOf(type, field) ?? {})];
      }),
    ),
  );
}
