import type { Progress, Watched } from "./progress";

/** Each report brings the promise of the next. The last promise brings none. */
export type Reports = Progress & { next: Promise<Reports | undefined> };

const PATIENCE_MS = 700;
const PAUSE_MS = 200;

/** Starts some work. `reports` gives its progress if it takes long, and nothing once it is done. */
export function watch<Result>(work: (watched: Watched) => Promise<Result>): {
  result: Promise<Result>;
  reports: Promise<Reports | undefined>;
} {
  let tell: (reports?: Reports) => void;
  const next = (): Promise<Reports | undefined> => new Promise((resolve) => (tell = resolve));
  const reports = next();
  let due = performance.now() + PATIENCE_MS;
  function onProgress(progress: Progress): void {
    if (performance.now() < due) return;
    due = performance.now() + PAUSE_MS;
    const waiting = tell;
    waiting({ ...progress, next: next() });
  }
  const result = work({ onProgress });
  const finish = (): void => tell();
  result.then(finish, finish);
  return { result, reports };
}
