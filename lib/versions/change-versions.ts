import { checkRefusalsStay } from "@/lib/cover/check-refusals-stay";
import { refuseStale } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { capitalize } from "@/lib/engine/labels";
import { command, type Change } from "@/lib/guard/use-case";
import { COLLECTIONS } from "@/lib/model/collections";
import { day, optional } from "@/lib/model/values";
import { expireAtOnce } from "@/lib/permissions/expire-assigned-rules";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import type { Snapshot } from "@/lib/store/snapshot";
import { describeVersions, type VersionInfo } from "./describe-versions";
import { identityOf, subjectInWords, target, versionsOf, type Target, type Versioned } from "./target";

const needs = ["update", "console.policy"] as const;

interface Found {
  entry: Versioned;
  info: VersionInfo;
  versions: VersionInfo[];
  /** "version 2 of permission BUYER" */
  name: string;
}

async function findVersion(change: Change, asked: Target): Promise<Found> {
  const { collection, version, startedFrom } = asked;
  const read = ({ state }: Snapshot): Versioned | undefined =>
    versionsOf(editedWorld(state), collection, asked).find((each) => each.version === version);
  const name = `version ${version} of ${subjectInWords(change.world, asked)}`;
  const entry = read(change);
  if (!entry) throw new Refusal("not-found", `There is no ${name}.`);
  if (startedFrom !== undefined) await refuseStale(change, startedFrom, name, read);
  const versions = describeVersions(change.before, collection, asked);
  return { entry, info: versions.find((each) => each.version === version)!, versions, name };
}

const save = async (change: Change, { collection }: Target, entry: Versioned): Promise<boolean> =>
  (await writeForm(change, { [collection]: [entry] })).changed;

export const activateVersion = command({
  action: "version.activate",
  input: target,
  needs,
  async run(asked, change) {
    const { entry, info, name } = await findVersion(change, asked);
    if (entry.status === "active") throw new Refusal("conflict", `${capitalize(name)} is already active.`);
    if (info.activation?.standing === "superseded")
      throw new Refusal("conflict", `A later version is active, so ${name} would never take effect. Make a new version from it.`);
    await save(change, asked, { ...entry, status: "active" });
    return { result: undefined, summary: `Activated ${name}` };
  },
});

/** Copies a version into a draft with the next number, and returns that number. */
export const newVersion = command({
  action: "version.copy",
  input: target,
  needs,
  async run(asked, change) {
    const { entry, versions, name } = await findVersion(change, asked);
    const version = versions[0]!.version + 1;
    await save(change, asked, { ...entry, version, status: "draft", expired: false });
    return { result: version, summary: `Drafted version ${version} from ${name}` };
  },
});

export const expireVersion = command({
  action: "version.expire",
  input: target,
  needs,
  async run(asked, change) {
    const { entry, info, name } = await findVersion(change, asked);
    if (entry.status === "draft") throw new Refusal("conflict", `${capitalize(name)} is a draft. Delete it instead.`);
    if (info.expiresAtOnce) return { result: undefined, summary: await expireAtOnce(change, [asked.id!]) };
    if (asked.id !== undefined) refuseProblems(checkRefusalsStay(change, [asked.id]));
    const changed = await save(change, asked, { ...entry, expired: true });
    return { result: undefined, summary: changed ? `Expired ${name}` : null };
  },
});

/** Sets a version's last day; without `to`, clears it. */
export const endVersion = command({
  action: "version.end",
  input: target.safeExtend({ to: optional(day) }),
  needs,
  async run({ to, ...asked }, change) {
    const { entry, name } = await findVersion(change, asked);
    const changed = await save(change, asked, { ...entry, to });
    return {
      result: undefined,
      summary: !changed ? null : to ? `Set the end of ${name} to ${to}` : `Cleared the end of ${name}`,
    };
  },
});

/** For drafts, and versions that were never applied. Returns how many versions there still are to show. */
export const deleteVersion = command({
  action: "version.delete",
  input: target,
  needs,
  async run(asked, change) {
    const { info, versions, name } = await findVersion(change, asked);
    if (info.fixed) throw new Refusal("conflict", `${capitalize(name)} is applied, and stays on record. Expire it instead.`);
    const removal = { type: COLLECTIONS[asked.collection].removedAs, ...identityOf(asked), version: asked.version };
    await writeForm(change, { remove: [removal] });
    return { result: { remaining: versions.length - (info.appliedStanding ? 0 : 1) }, summary: `Deleted ${name}` };
  },
});
