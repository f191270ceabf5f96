import { setImmediate } from "node:timers/promises";

export interface Progress {
  label: string;
  done: number;
  total: number;
}

/** Whoever waits for a use case may listen. */
export interface Watched {
  onProgress?: (progress: Progress) => void;
}

const LONGEST_TURN_MS = 50;

/** The items of some long work, with pauses in which its progress is told and other requests are answered. */
export async function* paced<Item>({ onProgress }: Watched, label: string, items: readonly Item[]): AsyncGenerator<Item> {
  let since = performance.now();
  for (const [done, item] of items.entries()) {
    if (performance.now() - since > LONGEST_TURN_MS) {
      onProgress?.({ label, done, total: items.length });
      await setImmediate();
      since = performance.now();
    }
    yield item;
  }
}
