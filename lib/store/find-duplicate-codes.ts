import { codeOf, scopeOf } from "@/lib/engine/entity";
import type { Entity } from "@/lib/engine/model";
import type { Change } from "./commit";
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
