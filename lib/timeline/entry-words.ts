import {
  capitalize,
  fieldLabel,
  holderName,
  humanize,
  KIND_LABELS,
  listInWords,
  personName,
  roleName,
  uncapitalize,
} from "@/lib/engine/labels";
import { accessesInWords, labelOf, ruleName, whoInWords } from "@/lib/engine/lifecycles/words";
import type { Authorization, CollectionName, Entries, Period, Person, Version, World } from "@/lib/engine/model";
import { authorizationVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { toValues } from "@/lib/engine/text";
import { covers } from "@/lib/engine/world";
import { accessRuleHref, lifecycleHref, maskHref } from "@/lib/lifecycles/links";
import { authorizationHref, permissionHref, permissionsOnDateHref } from "@/lib/links";
import type { RichCell } from "@/lib/listing/listing";
import { authorInWords } from "@/lib/model/actor";
import { COLLECTIONS, subjectOf, type Entry } from "@/lib/model/collections";
import { differingKeys } from "@/lib/model/same";
import { tableTitle } from "@/lib/privileges/areas";
import { scopeHref, tableHref } from "@/lib/privileges/links";
import type { Cause } from "./event";
import type { EntryChange, Turn } from "./replay";

interface Context<Written> {
  turn: Turn;
  world: World;
  before?: Written;
  after?: Written;
  /** "was added", "was changed" or "was removed". */
  verb: string;
  /** For links: a time at which the entry was there. */
  at: string;
  /** Whose access it explains. */
  person: string;
}

const byItself = ({ revision }: Turn): boolean => revision === undefined;

const edgeVerb = ({ after }: Turn, period: Period): string => (covers(period, after.day) ? "began" : "ended");

function versionVerb({ turn, before, after, verb }: Context<Version>): string {
  if (byItself(turn)) return edgeVerb(turn, after!);
  if (!after) return verb;
  if (after.expired) return "was expired";
  return before?.status === "active" ? `had its end ${after.to ? `set to ${after.to}` : "taken away"}` : "was applied";
}

/** The permissions that a holder's authorization gives on just one side of a turn. */
export function linesMoved({ before, after }: Turn, holder: Authorization): Record<"added" | "removed", string[]> {
  const [had, has] = [before, after].map(({ world, day }) =>
    (versionInEffect(authorizationVersions(world, holder), day)?.permissions ?? []).flatMap((line) =>
      covers(line, day) ? line.id : [],
    ),
  ) as [string[], string[]];
  return { added: has.filter((id) => !had.includes(id)), removed: had.filter((id) => !has.includes(id)) };
}

const movesInWords = (added: readonly string[], removed: readonly string[]): string =>
  [added.length && `added ${listInWords(added, "and")}`, removed.length && `removed ${listInWords(removed, "and")}`]
    .filter(Boolean)
    .join("; ");

function personChanges(world: World, before: Person, after: Person): string[] {
  const type = world.types.get("user")!;
  return differingKeys(before, after).flatMap((key) => {
    if (key === "fields")
      return differingKeys(before.fields, after.fields).map((field) => `${uncapitalize(humanize(field))} changed`);
    if (key === "disabled") return after.disabled ? "disabled" : "enabled";
    if (key === "employee") return after.employee ? "became an employee" : "no longer an employee";
    const [old, next] = [before, after].map((side) =>
      toValues(side[key as keyof Person]).map((value) => (key === "roles" ? roleName(world, value) : value)),
    ) as [string[], string[]];
    const label = uncapitalize(fieldLabel(type, key));
    if (!Array.isArray(after[key as keyof Person])) return `${label} changed from ${old[0] ?? "blank"} to ${next[0] ?? "blank"}`;
    return `${label}: ${movesInWords(
      next.filter((value) => !old.includes(value)),
      old.filter((value) => !next.includes(value)),
    )}`;
  });
}

const WORDS: { [Name in CollectionName]?: (entry: Entries[Name], context: Context<Entries[Name]>) => RichCell } = {
  people(person, { turn, world, before, after, verb }) {
    if (byItself(turn)) return { text: `The employment period of ${person.name} ${edgeVerb(turn, person)}` };
    return {
      text: before && after ? `${person.name}: ${personChanges(world, before, after).join("; ")}` : `${person.name} ${verb}`,
    };
  },
  groups({ id, name }, { before, after, person, at }) {
    const [was, is] = [before, after].map((group) => group?.members.includes(person) ?? false);
    const text = was === is ? `The members of group ${name} changed` : `${is ? "Joined" : "Left"} group ${name}`;
    return { text, href: `${permissionsOnDateHref({ groups: [id], at })}&members=true` };
  },
  systemAdministration(line, { turn, before, after, verb }) {
    const switched = before && after && before.active !== after.active && `was switched ${after.active ? "on" : "off"}`;
    return {
      text: `The System Administration line for ${line.access === "full" ? "full" : "no"} access ${byItself(turn) ? edgeVerb(turn, line) : switched || verb}`,
      href: "/audit/administration-history",
    };
  },
  permissions: ({ id, kind, version }, context) => ({
    text: `${KIND_LABELS[kind]} ${id} version ${version} ${versionVerb(context)}`,
    href: permissionHref(id, version, context.at),
  }),
  authorizations(authorization, context) {
    const { turn, world, at } = context;
    const { added, removed } = linesMoved(turn, authorization);
    const href = authorizationHref(authorization, authorization.version, at);
    const whose = `${authorization.group === undefined ? "" : "group "}${holderName(world, authorization)}`;
    if (!byItself(turn) || covers(authorization, turn.before.day) !== covers(authorization, turn.after.day)) {
      const note = capitalize(movesInWords(added, removed)) || undefined;
      return { text: `Version ${authorization.version} of the authorization of ${whose} ${versionVerb(context)}`, note, href };
    }
    const lines = [...added.map((id) => `${id} began`), ...removed.map((id) => `${id} ended`)];
    return { text: `In the authorization of ${whose}, ${listInWords(lines, "and") || "a period began or ended"}`, href };
  },
  settings: (settings, { before }) => ({
    text: `The settings were changed${
      before
        ? `: ${differingKeys(before, settings)
            .map((key) => uncapitalize(humanize(key)))
            .join(", ")}`
        : ""
    }`,
  }),
  scopes: (scope, { verb, at }) => ({ text: `The scope “${scope.label ?? scope.id}” ${verb}`, href: scopeHref(scope.id, at) }),
  privilegeTables: (table, { world, verb, at }) => ({
    text: `The privilege table “${tableTitle(world, table)}” ${verb}`,
    href: tableHref(table.id, at),
  }),
  lifecycles: (lifecycle, { verb, at }) => ({
    text: `The lifecycle ${labelOf(lifecycle)} ${verb}`,
    href: lifecycleHref(lifecycle.id, { at }),
  }),
  masks: (mask, { world, verb, at }) => ({
    text: `The mask of ${holderName(world, mask)} ${verb}`,
    href: maskHref(mask.person, at),
  }),
  accessRules: (rule, { verb, at }) => ({
    text: `The access rule on the ${ruleName(rule)} ${verb}`,
    href: accessRuleHref(rule, at),
  }),
  grants: ({ grantor, grantee, accesses, record }, { world, verb }) => ({
    text: `The grant by ${personName(world, grantor)} to ${whoInWords(world, grantee)} on ${record} ${verb}`,
    note: accessesInWords(accesses, 6),
  }),
};

/** What became of an entry, with a link to it as it was then. */
export function entryCause(turn: Turn, { collection, before, after, editedBy }: EntryChange, person: string): Cause {
  const entry = (after ?? before)!;
  const verb = !before ? "was added" : after ? "was changed" : "was removed";
  const at = new Date(turn.after.instant.getTime() - (after ? 0 : 1)).toISOString();
  const inWords = WORDS[collection] as ((entry: Entry, context: Context<Entry>) => RichCell) | undefined;
  const cell = inWords?.(entry, { turn, world: (after ? turn.after : turn.before).world, before, after, verb, at, person }) ?? {
    text: `The ${COLLECTIONS[collection].noun} ${"name" in entry ? entry.name : subjectOf(entry)} ${verb}`,
  };
  return { ...cell, editedBy: editedBy && authorInWords(editedBy) };
}
