import { indexBy } from "@/lib/engine/cached";
import { compareText } from "@/lib/engine/text";
import { RecordIndex } from "../tables/record-index";
import type { Importer, StoredRow } from "../tables/table-kind";
import { recordsNamedBy } from "../tables/visible-records";
import { importedRulesOf } from "./imported-rules";

/** The applied assignments that came from imports, on the records that still exist. Other permissions have no such form. */
export async function storedAssignments(reading: Importer): Promise<StoredRow[]> {
  const { world, day } = reading;
  const rows = [...world.people.keys()]
    .sort(compareText)
    .flatMap((person) =>
      importedRulesOf(world, person, day).flatMap(({ type, company, from, to, levels }) =>
        [...levels].map(([record, level]) => ({ person, type, record, level, company, from, to })),
      ),
    );
  const indexes = new Map<string, RecordIndex>();
  for (const [type, some] of indexBy(rows, (row) => [row.type]))
    indexes.set(
      type,
      new RecordIndex(
        await recordsNamedBy(
          reading,
          type,
          some.map(({ record }) => record),
        ),
      ),
    );
  return rows.filter(({ type, record, company }) => indexes.get(type)!.withCode(record, company).length > 0);
}
