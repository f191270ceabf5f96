import { Refusal } from "@/lib/refusal";
import { closeStore, openStore } from "@/lib/store/store";
import { isSample, SAMPLE_MEMO } from "./is-sample";

/** Fills an empty store with the sample. A store with other data is refused, as the demo lets anyone sign in. */
export async function installSample(databaseUrl: string): Promise<void> {
  const store = openStore(databaseUrl);
  try {
    if (await isSample(store)) return;
    if (await store.db.revision.count())
      throw new Refusal("invalid", "This folder holds a real installation. The demo needs a folder of its own.");
    await store.db.memo.create({ data: { name: SAMPLE_MEMO, value: "" } });
  } finally {
    await closeStore(store);
  }
}
