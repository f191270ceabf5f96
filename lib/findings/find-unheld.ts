import { KIND_LABELS, listInWords, roleName } from "@/lib/engine/labels";
import { isMeant } from "@/lib/engine/lifecycles/entries";
import { whoInWords } from "@/lib/engine/lifecycles/words";
import type { Day, Person, World } from "@/lib/engine/model";
import { permissionHref } from "@/lib/links";
import { assignmentsIn } from "@/lib/permissions/holders";
import type { Finding } from "./finding";
import { activePeople, entryLists, ownRows, permissionsInEffect } from "./live-policy";

function unheldPermissions(world: World, day: Day, holders: ReadonlyMap<string, Person[]>): Finding[] {
  return permissionsInEffect(world, day).flatMap(({ id, kind }): Finding[] => {
    if (holders.has(id)) return [];
    const standings = assignmentsIn(world, id, day).map(({ standing }) => standing);
    if (standings.includes("scheduled")) return [];
    const detail = standings.includes("assigned")
      ? "It is assigned, but reaches no active employee."
      : "It is assigned to nobody.";
    return [{ kind: "unheld", subject: `${KIND_LABELS[kind]} ${id}`, detail, href: permissionHref(id) }];
  });
}

function unheldRows(world: World, people: readonly Person[]): Finding[] {
  const combinations = [...new Map(people.map(({ roles }) => [JSON.stringify(roles), roles])).values()];
  const names = (ids: readonly string[], conjunction: "and" | "or"): string =>
    listInWords(
      ids.map((id) => roleName(world, id)),
      conjunction,
    );
  return ownRows(world).flatMap(({ row: { roles, alsoRoles = [], actions, effect }, number, subject, href }): Finding[] => {
    const fits = (held: string[]): boolean =>
      (roles?.some((role) => held.includes(role)) ?? true) && alsoRoles.every((role) => held.includes(role));
    const needed = [roles && names(roles, "or"), names(alsoRoles, "and")].filter(Boolean).join(", and also ");
    // A row without roles or actions is what is left of cells that were cleared.
    if (effect === "deny" || !needed || actions.length === 0 || combinations.some(fits)) return [];
    return [{ kind: "unheld", subject, href, detail: `Row ${number} is for ${needed}, which no active person is.` }];
  });
}

/** An entry that names a leaver is that leaver's finding. */
function unheldEntries(world: World, people: readonly Person[]): Finding[] {
  return entryLists(world).flatMap(({ entries, subject, href }) => {
    const empty = entries.flatMap(({ who, revoke }) =>
      revoke || typeof who !== "object" || who.person !== undefined || people.some((person) => isMeant(world, person, who))
        ? []
        : whoInWords(world, who),
    );
    return [...new Set(empty)].map((who): Finding => ({
      kind: "unheld",
      subject,
      href,
      detail: `The entry for ${who} reaches no active person.`,
    }));
  });
}

export function findUnheld(world: World, day: Day, holders: ReadonlyMap<string, Person[]>): Finding[] {
  const people = activePeople(world, day);
  return [...unheldPermissions(world, day, holders), ...unheldRows(world, people), ...unheldEntries(world, people)];
}
