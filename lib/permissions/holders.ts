import { cached, indexBy } from "@/lib/engine/cached";
import { holderName } from "@/lib/engine/labels";
import type { Authorization, AuthorizationLine, Day, World } from "@/lib/engine/model";
import { authorizationVersions, holderKey, standingOf } from "@/lib/engine/permissions/versions";
import { covers } from "@/lib/engine/world";
import { authorizationHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { RichCell } from "@/lib/listing/listing";
import type { Snapshot } from "@/lib/store/snapshot";
import { shownWorld } from "@/lib/versions/describe-versions";

/** A person or group to whom a permission is given, or is about to be. */
export interface Assignment {
  authorization: Authorization;
  line: AuthorizationLine;
  standing: "assigned" | "scheduled" | "not-applied" | "draft";
}

const byPermission = cached((all: World["authorizations"]) =>
  indexBy(all.values(), ({ permissions }) => [...new Set(permissions.map(({ id }) => id))]),
);

export function assignmentsIn(world: World, id: string, day: Day): Assignment[] {
  return (byPermission(world.authorizations).get(id) ?? []).flatMap((authorization) => {
    const standing = standingOf(authorization, authorizationVersions(world, authorization), day);
    if (standing !== "in-effect" && standing !== "scheduled" && standing !== "draft") return [];
    return authorization.permissions
      .filter((line) => line.id === id && (!line.to || day <= line.to))
      .map((line): Assignment => {
        const isCurrent = standing === "in-effect" && covers(line, day);
        return { authorization, line, standing: isCurrent ? "assigned" : standing === "draft" ? "draft" : "scheduled" };
      });
  });
}

/** The people and groups whose applied authorization gives the permission on this day. */
export const countHolders = ({ world, day }: Snapshot, id: string): number =>
  new Set(assignmentsIn(world, id, day).flatMap((each) => (each.standing === "assigned" ? [holderKey(each.authorization)] : [])))
    .size;

const FIRMEST_FIRST: Assignment["standing"][] = ["assigned", "scheduled", "not-applied", "draft"];

/** One for each holder, the firmest first. Those that have ended are left out. */
export function assignmentsOf(snapshot: Snapshot, id: string): Assignment[] {
  const { world, day } = snapshot;
  const edited = assignmentsIn(shownWorld(snapshot), id, day).map((each): Assignment =>
    each.standing === "draft" ? each : { ...each, standing: "not-applied" },
  );
  const all = [...assignmentsIn(world, id, day).filter(({ standing }) => standing !== "draft"), ...edited];
  all.sort((a, b) => FIRMEST_FIRST.indexOf(a.standing) - FIRMEST_FIRST.indexOf(b.standing));
  return [...indexBy(all, ({ authorization }) => [holderKey(authorization)]).values()].map(([firmest]) => firmest!);
}

const NOT_YET = { scheduled: "Scheduled", "not-applied": "Not applied", draft: "In a draft" };

/** The holders as links, by name, with a note on each who does not have it yet. */
export const namedHolders = (snapshot: Snapshot, id: string): RichCell[] =>
  assignmentsOf(snapshot, id)
    .map(({ authorization, standing }): RichCell => ({
      text: holderName(snapshot.world, authorization),
      href: authorizationHref(authorization),
      ...(standing !== "assigned" && { note: NOT_YET[standing] }),
    }))
    .sort((a, b) => compareNaturally(a.note ?? "", b.note ?? "") || compareNaturally(a.text, b.text));
