import type { World } from "@/lib/engine/model";
import { isObject, isSame } from "@/lib/model/same";
import type { Bundle } from "./bundle";
import type { EntryEdit } from "./edits";

/** A grant goes with its object, its grantor or its grantee. One that the bundle changes is left to be checked as written. */
export function dropGrants(world: World, { remove = [] }: Bundle, edits: Map<string, EntryEdit>): void {
  const gone = new Set(remove.flatMap((written) => (isObject(written) ? [`${written.type} ${written.id}`] : [])));
  if (gone.size === 0) return;
  for (const [key, before] of world.grants) {
    const { type, record, grantor, grantee } = before;
    const named = [
      [type, record],
      ["user", grantor],
      ["user", grantee.person],
      ["group", grantee.group],
      ["role", grantee.role],
    ];
    if (!named.some(([what, id]) => id !== undefined && gone.has(`${what} ${id}`))) continue;
    const written = edits.get(`grants ${key}`);
    if (!written || isSame(written.entry, before))
      edits.set(`grants ${key}`, { collection: "grants", key, before, implied: true });
  }
}
