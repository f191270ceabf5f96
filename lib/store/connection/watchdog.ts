// A statement may rightly take an hour, so no time limit can tell a silent database from a busy one. A second connection can.
// Time is counted in ticks, which do not pass while this process is too busy to listen.
import type { Socket } from "node:net";
import type pg from "pg";
import { kept } from "@/lib/engine/cached";
import { Probe } from "./probe";

export interface Watched extends pg.Client {
  readonly socket: Socket;
  readonly session?: string;
  readonly loss?: Error;
  /** How many answers it waits for. */
  readonly waiting: number;
  /** When its statement or transaction began. */
  readonly busySince: number;
}

const TICK_MS = 500;
const TICKS_BEFORE_PROBE = 3;
const TICKS_FOR_PROBE = 6;
const TICKS_OF_HEARTBEAT = 2;
/** Work that has run this long, such as a large import, is not given up for a short outage. */
const LONG_WORK_MS = 15_000;
const LONG_OUTAGE_MS = 30_000;

const isInTransaction = (connection: Watched): boolean => connection.getTransactionStatus() === "T";

const silence = (): Error => new Error("it does not answer");

/** Watches one process's connections to one database, and cuts those that will get no answer. */
export class Watchdog {
  private readonly connections = new Map<Watched, { bytes: number; heardAt: number; restedAt: number }>();
  /** Sessions whose connection was lost within a transaction. The server may not know, and keep their locks. */
  private readonly orphans = new Set<string>();
  private timer?: NodeJS.Timeout;
  private ticks = 0;
  private heardAt = 0;
  private probedAt = 0;
  private probe?: Probe;
  private silentSince?: number;

  constructor(private readonly url: string) {}

  /** While the database is known to be silent, nobody waits to find that out again. */
  admit(connection: Watched): void {
    if (this.silentSince !== undefined) throw silence();
    this.connections.set(connection, { bytes: 0, heardAt: this.ticks, restedAt: this.ticks });
    connection.once("end", () => {
      this.connections.delete(connection);
      const { session, loss } = connection;
      if (session && loss && isInTransaction(connection)) this.orphans.add(session);
    });
    this.timer ??= setInterval(() => this.tick(), TICK_MS).unref();
  }

  private tick(): void {
    this.ticks++;
    this.listen();
    if (this.probe && this.ticks - this.probedAt >= TICKS_FOR_PROBE) this.probe.giveUp();
    const isSilent = this.silentSince !== undefined;
    if (isSilent) this.cutAll();
    const suspects = this.silentFrom(this.ticks - TICKS_BEFORE_PROBE);
    const isDue = suspects.length + this.orphans.size > 0 && this.ticks - this.probedAt >= TICKS_BEFORE_PROBE;
    if (!this.probe && (isSilent || isDue)) void this.lookInto(suspects);
    if (this.connections.size + this.orphans.size > 0 || isSilent || this.probe) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private listen(): void {
    for (const [connection, seen] of this.connections) {
      if (connection.socket.bytesRead !== seen.bytes) this.heardAt = seen.heardAt = this.ticks;
      seen.bytes = connection.socket.bytesRead;
      if (connection.waiting > 0) continue;
      seen.restedAt = this.ticks;
      // An empty statement shows the server that a transaction's owner is alive, however long it works between two others.
      if (isInTransaction(connection) && this.ticks - seen.heardAt >= TICKS_OF_HEARTBEAT) connection.query(";", () => {});
    }
  }

  /** The connections that have waited in vain from a tick on. */
  private silentFrom(tick: number): Watched[] {
    return [...this.connections].flatMap(([connection, seen]) =>
      Math.max(seen.heardAt, seen.restedAt) <= tick ? [connection] : [],
    );
  }

  private async lookInto(suspects: Watched[]): Promise<void> {
    const began = (this.probedAt = this.ticks);
    this.probe = new Probe(this.url);
    const { answers, abandoned } = await this.probe.ask(
      suspects.flatMap(({ session }) => session ?? []),
      this.orphans,
    );
    this.probe = undefined;
    this.listen();
    // A refusal is quick by itself, and holding callers off would only delay the recovery.
    const isAwaited = this.silentSince !== undefined || this.silentFrom(began).length > 0;
    this.silentSince = answers || this.heardAt > began || !isAwaited ? undefined : (this.silentSince ?? performance.now());
    if (this.silentSince !== undefined) return this.cutAll();
    // A statement that is still on its way leaves its session idle too.
    for (const { session, socket } of this.silentFrom(began - 2 * TICKS_BEFORE_PROBE))
      if (abandoned.includes(session!) && socket.writableLength === 0) socket.destroy(new Error("a connection was lost"));
  }

  private cutAll(): void {
    const since = this.silentSince!;
    for (const connection of this.connections.keys()) {
      const isAtWork = connection.waiting > 0 || isInTransaction(connection);
      const isSpared = isAtWork && since - connection.busySince > LONG_WORK_MS && performance.now() - since < LONG_OUTAGE_MS;
      if (!isSpared) connection.socket.destroy(silence());
    }
  }
}

const WATCHDOGS = new Map<string, Watchdog>();

export const watchdogOf = (url: string): Watchdog => kept(WATCHDOGS, url, () => new Watchdog(url));
