import type { World } from "@/lib/engine/model";
import { AMBIT_ITSELF } from "@/lib/model/actor";
import { EMPTY_WORLD, entriesOf, withPuts, type Entry, type Put } from "@/lib/model/collections";
import { isSame } from "@/lib/model/same";
import { commit, type Change } from "@/lib/store/commit";
import { select } from "@/lib/store/statement";
import type { Store } from "@/lib/store/store";
import { pendingId } from "@/lib/store/tables";
import { writeEntries, writePending } from "@/lib/store/write-entries";
import { SHIPPED_PUTS } from "./shipped";
import { upgrade } from "./upgrade";

const MEMO = { name: "presets" };

/** A pending change holds a whole entry, so applying it as it was written would undo the upgrade. It stays its author's. */
async function upgradePending(change: Change, old: World, shipped: readonly Put[]): Promise<void> {
  for (const put of shipped) {
    const { collection, key } = put;
    const pending = change.state.pending.get(pendingId(put));
    if (!pending?.entry) continue;
    const entry = upgrade(entriesOf(old, collection).get(key), pending.entry, put.entry) as Entry;
    if (isSame(entry, entriesOf(change.world, collection).get(key))) await writePending(change, [], [put]);
    else if (!isSame(entry, pending.entry)) await writePending(change, [{ collection, key, entry }], [], pending.author);
  }
}

/** Stores the built-in areas like any other policy, in a revision of their own, so an upgrade changes no answer about the past. */
export async function installPresets(store: Store, shipped: readonly Put[] = SHIPPED_PUTS): Promise<void> {
  const value = JSON.stringify(shipped);
  const current = await select(
    store.db,
    (bind) => `SELECT FROM memo WHERE name = ${bind.text(MEMO.name)} AND value = ${bind.text(value)}`,
  );
  if (current.length > 0) return;

  await commit(store, AMBIT_ITSELF, "presets.install", async (change) => {
    const installed = await change.db.memo.findUnique({ where: MEMO });
    if (installed?.value === value) return { result: undefined, summary: null };
    const old = withPuts(EMPTY_WORLD, JSON.parse(installed?.value ?? "[]") as Put[]);
    const puts = shipped.flatMap(({ collection, key, entry }) => {
      const stored = entriesOf(change.world, collection).get(key);
      const upgraded = upgrade(entriesOf(old, collection).get(key), stored, entry) as Entry;
      return isSame(upgraded, stored) ? [] : [{ collection, key, entry: upgraded }];
    });
    await writeEntries(change, puts);
    await upgradePending(change, old, shipped);
    await change.db.memo.upsert({ where: MEMO, create: { ...MEMO, value }, update: { value } });
    return { result: undefined, summary: installed ? "Upgraded the built-in areas" : "Installed the built-in areas" };
  });
}
