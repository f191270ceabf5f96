import { indexBy } from "@/lib/engine/cached";
import { SCREEN_LEVEL_LABELS, typeLabel, typePlural } from "@/lib/engine/labels";
import { SCREEN_LEVELS, type ScreenLevel, type World } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { nameFinder, nearest } from "@/lib/files/names";
import { quoted } from "@/lib/files/refuse-file";
import type { TableRow } from "@/lib/files/table";
import type { Draft } from "./draft";
import type { StoredRow, TableImport, TableKind } from "./table-kind";

const ERP_SPELLINGS: Record<ScreenLevel, string[]> = {
  none: ["No Authorization", "No Access"],
  display: [],
  print: ["Print/Display"],
  modify: ["Modify/Print/Display"],
  insert: ["Insert/Modify/Print/Display"],
  full: ["Full Authorization", "Delete/Insert/Modify/Print/Display"],
};

type ScreenReader = (line: number, name: string) => string | undefined;

/** Any type goes by its id, as a bundle can name it. By label, only those that screen levels lock. */
function screenReader(world: World, draft: Draft): ScreenReader {
  const screens = [...world.types.values()]
    .filter(({ governedBy }) => governedBy === "permissions")
    .map((type) => ({ id: type.id, label: typeLabel(type), aliases: [typePlural(type)] }));
  const find = nameFinder(screens, ({ id }) => id);
  return (line, name) => {
    if (world.types.has(name)) return name;
    const [found, other] = find(name);
    if (other) return draft.refuse(line, "screen", `${quoted(name)} could be ${found!.id} or ${other.id}. Write one of these.`);
    if (found) return found.id;
    const near = nearest(name, screens, ({ id }) => id);
    return draft.refuse(line, "screen", `There is no screen ${quoted(name)}.${near ? ` Did you mean ${near.label}?` : ""}`);
  };
}

function nameIn(draft: Draft, rows: readonly TableRow[]): string | null {
  const [first, ...others] = rows.filter(({ values }) => values.description!.length > 0);
  const name = first?.values.description![0] ?? null;
  for (const { line, values } of others) {
    if (values.description![0] !== name)
      draft.refuse(line, "description", `Row ${first!.line} gives this role another description.`);
  }
  return name;
}

/** Each row sets one screen, or with a blank level unsets it. Unsetting can open a screen, so leaving a row out does not. */
function screensIn({ world, draft }: TableImport, id: string, rows: readonly TableRow[], screenOf: ScreenReader): object {
  const screens = new Map<string, string>(Object.entries(world.roles.get(id)?.screens ?? {}));
  const lines = new Map<string, number>();
  for (const { line, values } of rows) {
    const [name, level] = [values.screen?.[0], values.level?.[0]];
    if (name === undefined && level !== undefined) draft.refuse(line, "screen", "Name the screen that this level is for.");
    const screen = name === undefined ? undefined : screenOf(line, name);
    if (screen === undefined) continue;
    if (!values.level) draft.refuse(line, "screen", 'A screen needs a level. Add the column "Level".');
    else if (lines.has(screen))
      draft.refuse(line, "screen", `This role has this screen in row ${lines.get(screen)} too. Keep one of the two.`);
    else if (level === undefined) screens.delete(screen);
    else screens.set(screen, level);
    lines.set(screen, line);
  }
  return Object.fromEntries(screens);
}

export const rolesTable: TableKind = {
  id: "roles",
  label: "Application roles",
  href: "/roles",
  rights: [["classify", "role"]],
  columns: [
    { id: "role", label: "Role", aliases: ["role code", "role id", "application role", "AMS role", "DEM role"], required: true },
    { id: "description", label: "Description", aliases: ["name", "role name", "role description"] },
    { id: "screen", label: "Screen", aliases: ["session", "type", "record type"] },
    {
      id: "level",
      label: "Level",
      aliases: ["screen level", "authorization", "authorization level", "session authorization"],
      values: SCREEN_LEVELS.map((value) => ({ value, label: SCREEN_LEVEL_LABELS[value], aliases: ERP_SPELLINGS[value] })),
    },
  ],
  keys: ["role"],
  async toBundle(work) {
    const { world, table, draft } = work;
    const screenOf = screenReader(world, draft);
    for (const [id, rows] of indexBy(table.rows, ({ values }) => values.role!)) {
      const name = table.columns.includes("description") && { name: nameIn(draft, rows) };
      draft.add("roles", { id, ...name, screens: screensIn(work, id, rows, screenOf) }, rows[0]!.line, "role");
    }
  },
  toRows: async ({ world }) =>
    [...world.roles.values()]
      .sort((a, b) => compareText(a.id, b.id))
      .flatMap(({ id: role, name: description, screens }): StoredRow[] => {
        const levels = Object.entries(screens).sort(([a], [b]) => compareText(a, b));
        return levels.length ? levels.map(([screen, level]) => ({ role, description, screen, level })) : [{ role, description }];
      }),
};
