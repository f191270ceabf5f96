import type { Reading } from "@/lib/guard/authorize";
import { AMBIT_ITSELF, authorInWords, type Author } from "@/lib/model/actor";
import { COLLECTION_NAMES, COLLECTIONS } from "@/lib/model/collections";
import { instantInWords } from "@/lib/model/time";
import { settingsOf } from "@/lib/engine/world";
import { select } from "@/lib/store/statement";
import { TABLES } from "@/lib/store/tables";

const POLICY_TABLES = COLLECTION_NAMES.filter((name) => COLLECTIONS[name].isPolicy).map((name) => TABLES[name].name);

/** When applied policy last changed, and by whom. It goes by the tables, as imports and other commands apply too. */
export async function lastApplied({ db, world, revision }: Reading): Promise<{ at: string; by: string } | undefined> {
  const [last] = await select<{ at: Date } & Author>(db, (bind) => {
    const written = POLICY_TABLES.map((name) => `SELECT revision FROM "${name}"`).join(" UNION ");
    const replaced = `SELECT until FROM entry_history WHERE "table" IN (${POLICY_TABLES.map((name) => bind.text(name))})`;
    return `SELECT at, "actorKind" AS kind, "actorId" AS id, "actorName" AS name FROM audit_entry
      WHERE revision IN (${written} UNION ${replaced}) AND revision <= ${bind.integer(revision)}
        AND NOT ("actorKind" = ${bind.text(AMBIT_ITSELF.kind)} AND "actorId" = ${bind.text(AMBIT_ITSELF.id)})
      ORDER BY revision DESC LIMIT 1`;
  });
  return last && { at: instantInWords(last.at, settingsOf(world).timeZone), by: authorInWords(last) };
}
