import { z } from "zod";
import { memberControl } from "@/lib/directory/member-control";
import { holderName } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { administrationOf } from "@/lib/engine/permissions/holdings";
import { groupsOf, settingsOf } from "@/lib/engine/world";
import { demand, may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { RichCell } from "@/lib/listing/listing";
import { askedAt, instantInWords } from "@/lib/model/time";
import { Refusal } from "@/lib/refusal";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";
import { describeVersions, leadingVersion } from "@/lib/versions/describe-versions";
import { subjectInWords, versionParameter } from "@/lib/versions/target";
import { findHolder, holderExists, nonEmployeeWarning, type Warning } from "./holder";
import { lineColumns, lineRows } from "./line-rows";
import { previewFor } from "./preview-assignment";

const MOST_MEMBERS = 200;

function administrationWarning({ world, day }: Snapshot, { person }: Holder): Warning | undefined {
  const line = person === undefined ? undefined : administrationOf(world, person, day);
  if (!line || !world.people.get(line.person)?.employee) return undefined;
  const access = line.access === "full" ? "full" : "no";
  return {
    title: `System Administration gives this person ${access} access`,
    text: "That goes before every permission on this page.",
  };
}

function membersOf({ world }: Snapshot, group: string, at?: string): { shown: RichCell[]; total: number } {
  const people = world.groups.get(group)!.members.flatMap((id) => world.people.get(id) ?? []);
  const shown = people.sort((a, b) => compareNaturally(a.name, b.name)).slice(0, MOST_MEMBERS);
  return {
    shown: shown.map(({ id, name }) => ({ text: name, href: authorizationHref({ person: id }, undefined, at) })),
    total: people.length,
  };
}

/** What a person or a group holds: one version of their own authorization, if they have any, and what they inherit. */
export const showAuthorization = query({
  input: z.object({ kind: z.string(), id: z.string(), version: versionParameter, at: askedAt }),
  needs: ["read", "console.policy"],
  async run(input, reading) {
    const { at } = input;
    if (at !== undefined) await demand(reading, ["read", "console.audit"]);
    const then = await snapshotAt(reading, at);
    // Even for today, a link from an audit shows only what was applied.
    const snapshot: Snapshot = at !== undefined && then.tense === "now" ? { ...then, tense: "past" } : then;
    const { world } = snapshot;
    const holder = findHolder(world, input);
    const versions = describeVersions(snapshot, "authorizations", holder);
    const info =
      input.version === undefined ? leadingVersion(versions) : versions.find(({ version }) => version === input.version);
    if (!info && input.version !== undefined) throw new Refusal("not-found", `There is no version ${input.version}.`);

    const groups = holder.person === undefined ? [] : groupsOf(world, holder.person);
    const inherited = groups.flatMap(({ id, name }) => {
      const all = describeVersions(snapshot, "authorizations", { group: id });
      const leading = leadingVersion(all);
      if (!leading) return [];
      const rows = lineRows(snapshot, { viewed: holder, holder: { group: id }, info: leading, at });
      return {
        id,
        name,
        href: authorizationHref({ group: id }, undefined, at),
        version: leading.version,
        isPending: all.some(({ pending }) => pending),
        rows,
      };
    });
    const mayUpdate = at === undefined && (await may(reading, ["update", "console.policy"]));
    return {
      holder,
      name: holderName(world, holder),
      subject: subjectInWords(world, holder),
      stillExists: holderExists(reading.world, holder),
      time:
        at === undefined
          ? undefined
          : { at, text: instantInWords(snapshot.instant, settingsOf(world).timeZone), isForecast: snapshot.tense === "forecast" },
      versions,
      info,
      columns: lineColumns(at === undefined ? "Counts today" : "Counts then"),
      direct: info ? lineRows(snapshot, { viewed: holder, holder, info, at }) : [],
      inherited: inherited.sort((a, b) => compareNaturally(a.name, b.name)),
      members: holder.group === undefined ? undefined : membersOf(snapshot, holder.group, at),
      warnings: [
        nonEmployeeWarning(world, holder),
        administrationWarning(snapshot, holder),
        await memberControl(snapshot, holder),
      ].filter((each) => each !== undefined),
      mayUpdate,
      hasHistory: holderExists(reading.world, holder) && (await may(reading, ["read", "console.audit"])),
      preview: mayUpdate ? await previewFor(reading, holder) : undefined,
      revision: reading.revision,
    };
  },
});
