import type { z } from "zod";
import { keepAnAdministrator } from "@/lib/directory/keep-an-administrator";
import { logRefusal } from "@/lib/log/log-refusal";
import type { Actor } from "@/lib/model/actor";
import type { Scope } from "@/lib/model/collections";
import { parse } from "@/lib/model/parse";
import { isObject } from "@/lib/model/same";
import { commit, type Change, type Done } from "@/lib/store/commit";
import { snapshotNow, type Snapshot } from "@/lib/store/snapshot";
import type { Store } from "@/lib/store/store";
import { authenticate, authorize, type Need, type Reading } from "./authorize";
import type { Watched } from "./progress";

export type { Change, Reading };

export interface Caller extends Watched {
  store: Store;
  actor: Actor;
  /** Saves a query its look at the database. It must have been taken after the whole request had arrived. */
  now?: Snapshot;
}

/** The only thing that the console, the API and the command line can call. It checks its input and its caller itself. */
export interface UseCase<Result> {
  (caller: Caller, input?: unknown): Promise<Result>;
  readonly kind: "query" | "command";
}

/** A page or a download takes only these, so following a link never changes anything. */
export type Query<Result> = UseCase<Result> & { readonly kind: "query" };

export type ResultOf<Case> = Case extends UseCase<infer Result> ? Result : never;

interface Definition<Input> {
  input: z.ZodType<Input>;
  needs: Need | ((input: Input, reading: Reading) => Need);
  /** Admits API keys that have all of these scopes. */
  scopes?: readonly Scope[] | ((input: Input) => readonly Scope[]);
}

async function admit<Input>({ input, needs, scopes }: Definition<Input>, reading: Reading, written: unknown): Promise<Input> {
  // Where the rights do not depend on the input, someone without them learns nothing from errors in it.
  if (typeof needs === "function") authenticate(reading, false);
  else await authorize(reading, needs, typeof scopes === "function" ? [] : scopes);
  const read = parse(input, written ?? {});
  if (typeof needs === "function" || typeof scopes === "function") {
    await authorize(
      reading,
      typeof needs === "function" ? needs(read, reading) : needs,
      typeof scopes === "function" ? scopes(read) : scopes,
    );
  }
  return read;
}

/** A use case that reads, all from one snapshot. */
export function query<Input, Result>(
  definition: Definition<Input> & { run(input: Input, reading: Reading): Result | Promise<Result> },
): Query<Result> {
  async function call({ store, actor, now, onProgress }: Caller, input?: unknown): Promise<Result> {
    const reading = { ...(now ?? (await snapshotNow(store))), actor, onProgress };
    return definition.run(await admit(definition, reading, input), reading);
  }
  return Object.assign(call, { kind: "query" as const });
}

/** A use case that writes. The caller's rights are checked within its transaction, so they cannot lapse in between. */
export function command<Input, Result>(
  definition: Definition<Input> & {
    /** Its name in the audit log, such as `person.save`. */
    action: string;
    run(input: Input, change: Change): Promise<Done<Result>>;
  },
): UseCase<Result> {
  async function call({ store, actor }: Caller, input?: unknown): Promise<Result> {
    const { action } = definition;
    try {
      return await commit(store, actor, action, async (change) => {
        const done = await definition.run(await admit(definition, { ...change.before, actor }, input), change);
        await keepAnAdministrator(change);
        return done;
      });
    } catch (error) {
      await logRefusal({ store, actor }, action, error, { isDryRun: isObject(input) && input.dryRun === true });
      throw error;
    }
  }
  return Object.assign(call, { kind: "command" as const });
}

/** A command, and what must wait until its transaction is committed, such as sending mail. */
export const followedBy = <Result, Final>(
  first: UseCase<Result>,
  then: (result: Result, caller: Caller) => Promise<Final>,
): UseCase<Final> =>
  Object.assign(async (caller: Caller, input?: unknown) => then(await first(caller, input), caller), { kind: first.kind });
