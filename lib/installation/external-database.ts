import pg from "pg";
import { Refusal } from "@/lib/refusal";

const OLDEST_VERSION = 15;

function clientFor(url: string): pg.Client {
  const invalid = (cause: string) =>
    new Refusal("invalid", `DATABASE_URL ${cause}. It should look like postgresql://user:password@host:5432/database.`);
  if (!/^postgres(ql)?:\/\//.test(url)) throw invalid("is not a PostgreSQL address");
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on("error", () => {});
  } catch (error) {
    throw invalid(`cannot be read (${(error as Error).message})`);
  }
}

async function describeServer(client: pg.Client) {
  try {
    await client.connect();
    const { rows } = await client.query<{ version: number; encoding: string }>(
      "SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding",
    );
    return rows[0]!;
  } catch (error) {
    // A host with several addresses fails with a code and no message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      "invalid",
      `Cannot open the database of DATABASE_URL at ${client.host}:${client.port}: ${message || code}.`,
    );
  } finally {
    await client.end();
  }
}

/** Refuses a DATABASE_URL that Ambit cannot work with. No message repeats the URL, which holds a password. */
export async function checkExternalDatabase(url: string): Promise<void> {
  const { version, encoding } = await describeServer(clientFor(url));
  if (version < OLDEST_VERSION) {
    throw new Refusal("invalid", `DATABASE_URL leads to PostgreSQL ${version}. Ambit needs ${OLDEST_VERSION} or later.`);
  }
  if (encoding !== "UTF8") {
    throw new Refusal("invalid", `The database of DATABASE_URL has the encoding ${encoding}. Ambit needs UTF8.`);
  }
}
