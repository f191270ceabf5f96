import { lstatSync, lutimesSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HEARTBEAT_MS = 2_000;
const SILENCE_MS = 30_000;

/** The silence matters because a process id can be in use again, after a restart for one. */
function isAbandoned(file) {
  try {
    if (Date.now() - lstatSync(file).mtimeMs > SILENCE_MS) return true;
    process.kill(Number(readlinkSync(file)), 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** A symbolic link is made, with its content, in one step. */
function take(file) {
  try {
    symlinkSync(String(process.pid), file);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** Has a lock of its own, or the second of two waiters could remove the lock that the first has just taken. */
function breakAbandoned(file) {
  const guard = `${file}.break`;
  if (isAbandoned(guard)) rmSync(guard, { force: true });
  if (!take(guard)) return;
  if (isAbandoned(file)) rmSync(file, { force: true });
  rmSync(guard, { force: true });
}

/**
 * Runs work in one process at a time. The lock of a killed process is taken over.
 * @template T
 * @param {string} file
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(file, work) {
  mkdirSync(path.dirname(file), { recursive: true });
  while (!take(file)) {
    if (isAbandoned(file)) breakAbandoned(file);
    await sleep(20);
  }
  const heartbeat = setInterval(() => {
    if (lstatSync(file, { throwIfNoEntry: false })) lutimesSync(file, new Date(), new Date());
  }, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(file, { force: true });
  }
}
