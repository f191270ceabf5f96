import pg from "pg";
import { Refusal } from "@/lib/refusal";
import { ENCODE_PASSWORD } from "./check-settings";

const OLDEST_VERSION = 15;

function clientFor(url: string): pg.Client {
  const invalid = (cause: string) =>
    new Refusal(
      "invalid",
      `DATABASE_URL ${cause}. It should look like postgresql://user:password@host:5432/database. ${ENCODE_PASSWORD}`,
    );
  if (!/^postgres(ql)?:\/\//.test(url)) throw invalid("is not a PostgreSQL address");
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on("error", () => {});
  } catch (error) {
    throw invalid(`cannot be read (${(error as Error).message})`);
  }
}

async function describeServer(url: string) {
  const client = clientFor(url);
  try {
    await client.connect();
    const { rows } = await client.query<{ version: number; encoding: string; hasRoom: boolean }>(
      `SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding,
        to_regclass('_prisma_migrations') IS NOT NULL OR coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AS "hasRoom"`,
    );
    return rows[0]!;
  } catch (error) {
    // The host, the port and the server's answer may then hold pieces of the password.
    if (/^[^/]*\/\/[^/?#]*[/?#].*@/.test(url))
      throw new Refusal("invalid", `Cannot open the database of DATABASE_URL. It has an @ after the host. ${ENCODE_PASSWORD}`);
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
  const { version, encoding, hasRoom } = await describeServer(url);
  if (version < OLDEST_VERSION) {
    throw new Refusal("invalid", `DATABASE_URL leads to PostgreSQL ${version}. Ambit needs ${OLDEST_VERSION} or later.`);
  }
  if (encoding !== "UTF8") {
    throw new Refusal("invalid", `The database of DATABASE_URL has the encoding ${encoding}. Ambit needs UTF8.`);
  }
  if (!hasRoom) {
    throw new Refusal(
      "invalid",
      "The user of DATABASE_URL may not create tables. Make it the database's owner, or grant it CREATE on the schema.",
    );
  }
}
