import { codeOf, scopeOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import { LIMITS } from "@/lib/limits";
import type { Change } from "./commit";
import { entityFromRow, RECORD_COLUMNS, type RecordRow } from "./find-records";
import { batchesOf, select } from "./statement";

/** Those of some just-written records whose code another record has too, within the same company or organization. */
export async function findDuplicateCodes({ db }: Change, entities: readonly Entity[]): Promise<Set<Entity>> {
  const duplicates = new Set<Entity>();
  for (const batch of batchesOf(entities)) {
    const written = batch.map((entity, position) => ({
      position,
      type: entity.type,
      id: entity.id,
      code: codeOf(entity),
      scope: scopeOf(entity),
    }));
    const rows = await select<{ position: number }>(
      db,
      (
        bind,
      ) => `SELECT position FROM json_to_recordset(${bind.json(written)}) written (position integer, type text, id text, code text, scope text),
        LATERAL (SELECT FROM stored_record WHERE (type, code, scope) = (written.type, written.code, written.scope) AND id <> written.id LIMIT 1) other`,
    );
    for (const { position } of rows) duplicates.add(batch[position]!);
  }
  return duplicates;
}

/** The same among all that this change has written of one type, in one pass over that type's codes. */
export async function findAllDuplicateCodes({ db, revision }: Change, type: string): Promise<Entity[]> {
  const rows = await select<RecordRow>(
    db,
    (bind) => `SELECT ${RECORD_COLUMNS}
      FROM (SELECT type, code, scope FROM stored_record WHERE type = ${bind.text(type)} GROUP BY type, code, scope HAVING count(*) > 1) shared,
        LATERAL (SELECT * FROM stored_record WHERE (type, code, scope) = (shared.type, shared.code, shared.scope) OFFSET 0) record
      WHERE record.revision = ${bind.integer(revision)} LIMIT ${LIMITS.problemsFound}`,
  );
  return rows.map(entityFromRow);
}
