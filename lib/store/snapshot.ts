import { cached } from "@/lib/engine/cached";
import type { Day, Entity, World } from "@/lib/engine/model";
import { settingsOf } from "@/lib/engine/world";
import { dayOf, readInstant } from "@/lib/model/time";
import { isDay } from "@/lib/model/values";
import { DatabaseUnreachable } from "./connection/unreachable";
import { inRounds } from "./in-rounds";
import { perRevision } from "./per-revision";
import type { State } from "./state";
import { select, type Database } from "./statement";
import type { Store } from "./store";

/** The store at one revision and one instant. All that is read through it agrees, whatever is written meanwhile. */
export interface Snapshot {
  store: Store;
  db: Database;
  revision: number;
  instant: Date;
  day: Day;
  /** A forecast has today's facts and applied policy, on a later day. */
  tense: "now" | "past" | "forecast";
  state: State;
  world: World;
  /** The records read so far, by type and id; null for one that does not exist. */
  loaded: Map<string, Map<string, Entity | null>>;
}

export interface Revision {
  number: number;
  at: Date;
  entriesRevision: number;
}

const BEFORE_ALL: Revision = { number: 0, at: new Date(0), entriesRevision: 0 };

async function snapshotOf(store: Store, revision: Revision, instant: Date, tense: Snapshot["tense"]): Promise<Snapshot> {
  const state = await store.states.at(revision.entriesRevision);
  const day = dayOf(instant, settingsOf(state.world).timeZone);
  return { store, db: store.db, revision: revision.number, instant, day, tense, state, world: state.world, loaded: new Map() };
}

type Head = Revision & { clock: number; generation: string };

const HEAD = `SELECT number, at, "entriesRevision", floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS clock,
    'revision'::regclass::oid::text AS generation
  FROM (SELECT) always LEFT JOIN (SELECT * FROM revision ORDER BY number DESC LIMIT 1) last ON true`;

const CANCELED = "57014";

/** Past its deadline. Nothing can be decided without it, so the database is as good as lost. */
function failHead(error: Error & { code?: string }): never {
  throw error.code === CANCELED ? new DatabaseUnreachable(error) : error;
}

/** The last revision, and the time. All processes go by the database's clock, which is held from running back past a revision. */
export async function readHead(store: Store, db: Database): Promise<{ revision: Revision; now: Date }> {
  const [head] =
    db === store.db
      ? (await store.head.query<Head>({ name: "head", text: HEAD }).catch(failHead)).rows
      : await select<Head>(db, () => HEAD);
  store.states.belongTo(head!.generation);
  const revision = head?.number ? head : BEFORE_ALL;
  return { revision, now: new Date(Math.max(store.clock?.().getTime() ?? head!.clock, revision.at.getTime())) };
}

async function readNow(store: Store, db: Database): Promise<Snapshot> {
  const { revision, now } = await readHead(store, db);
  return { ...(await snapshotOf(store, revision, now, "now")), db };
}

const sharedNow = cached((store: Store) => inRounds<void, Snapshot>(() => readNow(store, store.db)));

/** Asks the database every time, so that a write which any process has acknowledged is always seen. */
export const snapshotNow = async (store: Store, db: Database = store.db): Promise<Snapshot> =>
  db === store.db ? { ...(await sharedNow(store)()), loaded: new Map() } : readNow(store, db);

/** What each time that was lately asked about stands for. */
const pasts = perRevision(10_000, () => new Map<string, { instant: Date; revision: Revision }>());

/** The store as it was at a date or an instant. Today means now, and anything later is a forecast. */
export async function snapshotAt(now: Snapshot, at: string | undefined): Promise<Snapshot> {
  if (at === undefined || at === now.day) return now;
  const known = pasts.of(now).get(at);
  if (known) return snapshotOf(now.store, known.revision, known.instant, "past");
  const { timeZone } = settingsOf(now.world);
  const instant = readInstant(at, timeZone);
  if (instant > now.instant) return { ...now, instant, day: isDay(at) ? at : dayOf(instant, timeZone), tense: "forecast" };
  const [revision = BEFORE_ALL] = await select<Revision>(
    now.db,
    (
      bind,
    ) => `SELECT * FROM revision WHERE at <= ${bind.text(instant.toISOString())}::timestamptz AND number <= ${bind.integer(now.revision)}
      ORDER BY at DESC, number DESC LIMIT 1`,
  );
  pasts.of(now).set(at, { instant, revision });
  pasts.spend(1);
  return snapshotOf(now.store, revision, instant, "past");
}

/** The store just after a revision was written. */
export async function snapshotAfter(now: Snapshot, number: number): Promise<Snapshot> {
  const revision = (await now.db.revision.findUnique({ where: { number: Math.min(number, now.revision) } })) ?? BEFORE_ALL;
  return snapshotOf(now.store, revision, revision.at, "past");
}
