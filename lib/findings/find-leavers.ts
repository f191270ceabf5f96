import { indexBy } from "@/lib/engine/cached";
import { countInWords, listInWords, roleName } from "@/lib/engine/labels";
import { maskKey, SIGNING_ACTIONS } from "@/lib/engine/lifecycles/model";
import type { Day, Period, World } from "@/lib/engine/model";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { groupsOf } from "@/lib/engine/world";
import { personCell } from "@/lib/history/directory-events";
import { maskHref } from "@/lib/lifecycles/links";
import { administrationHref, authorizationHref, groupHref, personHref, withParameters } from "@/lib/links";
import type { Finding } from "./finding";
import { entryLists, liveVersions, type EntryList } from "./live-policy";

function peopleNamedIn({ entries, state }: EntryList): string[] {
  const signers = state?.signatures.flatMap((signature) => SIGNING_ACTIONS.flatMap((action) => signature[action])) ?? [];
  const named = [...entries.filter(({ revoke }) => !revoke).map(({ who }) => who), ...signers];
  return [...new Set(named.flatMap((who) => (typeof who === "object" ? (who.person ?? []) : [])))];
}

/** A leaver is denied everything, but would have all of this again if their account were reopened. */
export function findLeavers(world: World, day: Day): Finding[] {
  const isOpen = ({ to }: Period): boolean => !to || day <= to;
  const administration = indexBy(world.systemAdministration.values(), (line) =>
    line.active && line.access === "full" && isOpen(line) ? [line.person] : [],
  );
  const grants = indexBy(world.grants.values(), ({ grantee }) => (grantee.person === undefined ? [] : [grantee.person]));
  const lists = indexBy(entryLists(world), peopleNamedIn);

  const leavers = [...world.people.values()].filter((person) => person.disabled || !isOpen(person));
  return leavers.flatMap((person) => {
    const { id, name, to } = person;
    const subject = personCell(world, id).text;
    const gone = isOpen(person) ? "Disabled" : `Left on ${to}`;
    const holds = (what: string, href: string): Finding => ({
      kind: "leaver",
      subject,
      detail: `${gone}, and ${what}.`,
      href,
    });
    const lines = liveVersions(authorizationVersions(world, { person: id }), day).flatMap(({ permissions }) =>
      permissions.filter(isOpen),
    );
    const permissions = [...new Set(lines.map((line) => line.id))];
    const roles = person.roles.map((role) => roleName(world, role));
    const granted = grants.get(id)?.length ?? 0;
    return [
      ...(administration.get(id) ?? []).map((line) =>
        holds("still has full access by System Administration", administrationHref(line.id)),
      ),
      permissions.length > 0 &&
        holds(`is still authorized for ${listInWords(permissions, "and")}`, authorizationHref({ person: id })),
      ...groupsOf(world, id).map((group) => holds(`is still in the group ${group.name}`, groupHref(group.id))),
      roles.length > 0 &&
        holds(`still has the ${roles.length === 1 ? "role" : "roles"} ${listInWords(roles, "and")}`, personHref(id)),
      world.masks.has(maskKey(id)) && holds("still has a mask", maskHref(id)),
      granted > 0 && holds(`still has ${countInWords(granted, "grant")}`, withParameters("/grants", { q: name })),
      ...(lists.get(id) ?? []).map((list) => holds(`is still named in: ${list.subject}`, list.href)),
    ].filter((finding) => finding !== false);
  });
}
