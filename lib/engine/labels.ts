import type { Holder, Level, PermissionKind, RecordType, ScreenLevel, World } from "./model";
import type { Standing } from "./permissions/versions";
import { entryOf } from "./text";

export const LEVEL_LABELS: Record<Level, string> = { none: "No Permission", view: "View", use: "Use", modify: "Modify" };

export const SCREEN_LEVEL_LABELS: Record<ScreenLevel, string> = {
  none: "No Permission",
  display: "Display",
  print: "Print",
  modify: "Modify",
  insert: "Insert",
  full: "Full",
};

export const KIND_LABELS: Record<PermissionKind, string> = {
  role: "Authorization Role",
  policy: "Authorization Policy",
  "assigned-rule": "Assigned Rule",
};

export const STANDING_LABELS: Record<Standing, string> = {
  draft: "Draft",
  "in-effect": "In effect",
  scheduled: "Scheduled",
  superseded: "Superseded",
  ended: "Ended",
  expired: "Expired",
};

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const uncapitalize = (text: string): string =>
  /^.[A-Z]/.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);

/** `purchaseOffice` and `erp.purchase-office` both read "Purchase office". */
export function humanize(name: string): string {
  const words = name
    .slice(name.lastIndexOf(".") + 1)
    .replace(/([a-z0-9])([A-Z])/g, "$1 $2")
    .replace(/[-_]/g, " ")
    .toLowerCase();
  return capitalize(words.replace(/\b(pcs|gl|id)\b/g, (abbreviation) => abbreviation.toUpperCase()));
}

export const typeLabel = (type: RecordType): string => type.label ?? humanize(type.id);

/** For the middle of a sentence. */
export const nounOf = (type: RecordType): string => uncapitalize(typeLabel(type));

export const typePlural = (type: RecordType): string => type.plural ?? `${typeLabel(type)}s`;

export const fieldLabel = (type: RecordType, field: string): string => entryOf(type.fields, field)?.label ?? humanize(field);

export const processLabel = (world: World, process: string): string => world.processes.get(process)?.label ?? humanize(process);

export const personName = (world: World, id: string): string => world.people.get(id)?.name ?? id;

export const roleName = (world: World, id: string): string => world.roles.get(id)?.name ?? id;

export const holderName = (world: World, { person, group }: Holder): string =>
  person === undefined ? (world.groups.get(group!)?.name ?? group!) : personName(world, person);

/** "A, B or C"; a long list ends in how many more there are. */
export function listInWords(items: readonly string[], conjunction: "and" | "or", most = 6): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${(items.length - most + 1).toLocaleString("en")} more`] : items;
  return shown.length < 2 ? (shown[0] ?? "") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export const rolesInWords = (world: World, roles: readonly string[], conjunction: "and" | "or"): string =>
  listInWords([...new Set(roles.map((id) => roleName(world, id)))], conjunction);

export const countInWords = (count: number, singular: string, plural = `${singular}s`): string =>
  `${count.toLocaleString("en")} ${count === 1 ? singular : plural}`;

export function periodInWords({ from, to }: { from?: string; to?: string }): string {
  if (from && to) return `${from} to ${to}`;
  return from ? `From ${from}` : to ? `Until ${to}` : "Always";
}
