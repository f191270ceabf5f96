import type { Socket } from "node:net";
import pg from "pg";
import { currentUrl } from "./moves";
import { SESSION } from "./probe";
import { DatabaseUnreachable } from "./unreachable";
import { watchdogOf, type Watchdog, type Watched } from "./watchdog";

/**
 * How the server gets rid of a client that has vanished, and so frees its locks: after 25 seconds if its host is gone, and after
 * five minutes if it is only silent. On Linux it also notices a killed client in the middle of a long statement.
 * What the server's administrator or the URL has set is left alone.
 */
const SETTINGS = `SELECT set_config(name, value, false) FROM (VALUES
    ('tcp_keepalives_idle', '10'), ('tcp_keepalives_interval', '5'), ('tcp_keepalives_count', '3'),
    ('idle_in_transaction_session_timeout', '5min'),
    ('client_connection_check_interval', CASE WHEN version() LIKE '%linux%' THEN '2s' ELSE '0' END)
  ) wanted (name, value) JOIN pg_settings USING (name) WHERE source = 'default'`;

const OWN_SESSION = `SELECT pid, ${SESSION} AS session FROM pg_stat_activity WHERE pid = pg_backend_pid()`;

/** The classes of SQLSTATE with which a server ends a session. The severity would say so too, but it is translated. */
const FAREWELL = /^(08(?!P01)|57P|25P0[34])/;

type Callback = (error: Error | null, result?: unknown) => void;
type Stream = pg.Submittable & { handleError(error: Error, connection: unknown): void };

/** A client that never waits for ever, and fails with `DatabaseUnreachable` however the database is lost. */
export class Connection extends pg.Client implements Watched {
  declare private readonly processID: number;
  session?: string;
  loss?: DatabaseUnreachable;
  waiting = 0;
  busySince = 0;
  private readonly watchdog: Watchdog;

  constructor(config: pg.ClientConfig = {}) {
    const connectionString = currentUrl(config.connectionString!);
    super({ keepAlive: true, keepAliveInitialDelayMillis: 10_000, ...config, connectionString });
    this.watchdog = watchdogOf(connectionString);
  }

  get socket(): Socket {
    return this.connection.stream as Socket;
  }

  /** Whoever uses the connection learns of its loss from a query, so an error that nobody listens for ends no process. */
  override emit(event: string | symbol, ...details: unknown[]): boolean {
    if (event !== "error") return super.emit(event, ...details);
    this.loss ??= new DatabaseUnreachable(details[0] as Error);
    return this.listenerCount(event) > 0 && super.emit(event, this.loss);
  }

  private explain(error: Error): Error {
    if (error instanceof pg.DatabaseError && FAREWELL.test(error.code ?? "")) this.loss ??= new DatabaseUnreachable(error);
    return this.loss ?? error;
  }

  private begin(): void {
    if (this.waiting++ === 0 && this.getTransactionStatus() !== "T") this.busySince = performance.now();
  }

  private async open(): Promise<this> {
    this.begin();
    try {
      this.watchdog.admit(this);
      await super.connect();
      await super.query(SETTINGS);
      const [own] = (await super.query<{ pid: number; session: string }>(OWN_SESSION)).rows;
      // A pooler makes the id up, and may lend the session to others.
      if (own?.pid === this.processID) this.session = own.session;
      return this;
    } catch (error) {
      this.socket.destroy();
      throw this.loss ?? new DatabaseUnreachable(error as Error);
    } finally {
      this.waiting--;
    }
  }

  override connect(callback?: (...outcome: never[]) => void): Promise<this> {
    const [opened, tell] = [this.open(), callback as Callback | undefined];
    if (tell) opened.then(() => tell(null, this), tell);
    return opened;
  }

  /** Takes all that a client's does: a promise, a callback, or a stream such as that of COPY. */
  override query(...given: unknown[]): never {
    const send = super.query.bind(this) as (...given: unknown[]) => never;
    const [first, last] = [given[0] as Stream, given.at(-1) as Callback];
    if (typeof first.submit === "function") return send(this.follow(first), ...given.slice(1));
    if (typeof last !== "function") {
      return new Promise((resolve, reject) =>
        this.query(...given, (error: Error | null, result: unknown) => (error ? reject(error) : resolve(result))),
      ) as never;
    }
    this.begin();
    return send(...given.slice(0, -1), (error: Error | null, result: unknown) => {
      this.waiting--;
      last(error && this.explain(error), result);
    });
  }

  private follow(stream: Stream): Stream {
    const handleError = stream.handleError.bind(stream);
    stream.handleError = (error, connection) => handleError(this.explain(error), connection);
    this.begin();
    this.once("drain", () => this.waiting--);
    return stream;
  }

  /** A silent server does not answer a goodbye either. */
  override end(callback?: (error: Error) => void): Promise<void> {
    this.begin();
    return super.end(callback!) as unknown as Promise<void>;
  }
}
