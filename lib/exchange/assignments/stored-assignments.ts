import { indexBy } from "@/lib/engine/cached";
import type { Day } from "@/lib/engine/model";
import { authorizationVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { compareText } from "@/lib/engine/text";
import { covers } from "@/lib/engine/world";
import { RecordIndex } from "../tables/record-index";
import type { Importer, StoredRow } from "../tables/table-kind";
import { recordsNamedBy } from "../tables/visible-records";
import { importedRulesOf } from "./imported-rules";

/** An end that was given to the authorization or its line ends the assignment too. Without it, the table would grant for longer. */
function endOf({ world, day }: Importer, person: string, rule: string, own: Day | undefined): Day | undefined {
  const authorization = versionInEffect(authorizationVersions(world, { person }), day)!;
  const line = authorization.permissions.find((each) => each.id === rule && covers(each, day))!;
  return [own, authorization.to, line.to].filter(Boolean).sort()[0];
}

/** The applied assignments that came from imports, on the records that still exist. Other permissions have no such form. */
export async function storedAssignments(reading: Importer): Promise<StoredRow[]> {
  const { world, day } = reading;
  const rows = [...world.people.keys()].sort(compareText).flatMap((person) =>
    importedRulesOf(world, person, day).flatMap(({ type, company, from, to, levels, stored }) =>
      [...levels].map(([record, level]) => ({
        person,
        type,
        record,
        level,
        company,
        from,
        to: endOf(reading, person, stored.id, to),
      })),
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
