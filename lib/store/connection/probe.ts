import type { Socket } from "node:net";
import pg from "pg";

/** Names a row of pg_stat_activity. A process id alone is used again. */
export const SESSION = "pid || ' ' || extract(epoch FROM backend_start)";

const END_SESSIONS = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${SESSION} = ANY ($1::text[])`;

const ABANDONED = `SELECT session FROM unnest($1::text[]) session LEFT JOIN pg_stat_activity ON ${SESSION} = session
  WHERE pid IS NULL OR state LIKE 'idle%' AND state_change < clock_timestamp() - interval '1 second'`;

export interface Finding {
  /** Whether anything came back, even a refusal. */
  answers: boolean;
  /** The sessions that the server no longer has, or has nothing to do for. */
  abandoned: string[];
}

/** Asks the database, on a new connection, what has become of sessions from which nothing is heard. */
export class Probe {
  private readonly client: pg.Client;

  constructor(url: string) {
    this.client = new pg.Client({ connectionString: url }).on("error", () => {});
  }

  private get socket(): Socket {
    return this.client.connection.stream as Socket;
  }

  /** Also ends the `orphans`, and takes them out of their set. */
  async ask(sessions: string[], orphans: Set<string>): Promise<Finding> {
    try {
      const connected = this.client.connect();
      this.socket.unref();
      await connected;
      const ending = [...orphans];
      if (ending.length > 0) await this.client.query(END_SESSIONS, [ending]);
      for (const session of ending) orphans.delete(session);
      const { rows } = await this.client.query<{ session: string }>(ABANDONED, [sessions]);
      void this.client.end();
      return { answers: true, abandoned: rows.map(({ session }) => session) };
    } catch {
      this.giveUp();
      return { answers: this.socket.bytesRead > 0, abandoned: [] };
    }
  }

  giveUp(): void {
    this.socket.destroy();
  }
}
