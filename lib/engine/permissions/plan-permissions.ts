import { forbiddenBy, type Asker } from "../asker";
import { all, because, related, type Condition } from "../condition";
import { SCREEN_LEVELS, type Level, type Person, type RecordType, type ScreenLevel, type Task, type World } from "../model";
import type { PolicyKind } from "../policy-kind";
import { entryOf } from "../text";
import { settingsOf } from "../world";
import { hasLevel } from "./level";

interface Locks extends Task {
  screen: ScreenLevel;
}

/** What each standard action asks of the two locks. Without a level, it asks for the type's write level. */
const ACTIONS: Record<string, { screen: ScreenLevel; level?: Level }> = {
  view: { screen: "display", level: "view" },
  print: { screen: "print", level: "view" },
  use: { screen: "none", level: "use" },
  modify: { screen: "modify" },
  create: { screen: "insert" },
  delete: { screen: "full" },
};

export const STANDARD_ACTIONS: readonly string[] = Object.keys(ACTIONS);

export function locksOn(type: RecordType, action: string): Locks | undefined {
  const standard = entryOf(ACTIONS, action);
  if (standard) return { screen: standard.screen, level: standard.level ?? type.writeLevel ?? "modify" };
  const task = entryOf(type.tasks, action);
  return task && { ...task, screen: task.level === "view" ? "print" : "modify" };
}

export function screenLevelOf(world: World, person: Person, type: RecordType): ScreenLevel {
  const named = person.roles.map((role) => entryOf(world.roles.get(role)?.screens, type.id));
  return (
    SCREEN_LEVELS.findLast((level) => named.includes(level)) ?? type.defaultScreenLevel ?? settingsOf(world).defaultScreenLevel
  );
}

function referenceLevels(asker: Asker, type: RecordType, references: Task["references"] = {}): Condition[] {
  return Object.entries(references).map(([field, level]) => {
    const target = asker.world.types.get(entryOf(type.fields, field)?.refers ?? "");
    if (!target) throw new Error(`A task of ${type.id} names "${field}", which is not a reference.`);
    return because(
      { kind: "reference", field, action: level },
      related("every", field, target.id, hasLevel(asker, target, level)),
    );
  });
}

function plan(asker: Asker, action: string, type: RecordType): Condition {
  const locks = locksOn(type, action);
  if (!locks) return forbiddenBy({ kind: "unknown", what: "action" });
  const held = screenLevelOf(asker.world, asker.person, type);
  const screenIsOpen = SCREEN_LEVELS.indexOf(held) >= SCREEN_LEVELS.indexOf(locks.screen);
  return all([
    screenIsOpen || forbiddenBy({ kind: "screen", held, needed: locks.screen }),
    hasLevel(asker, type, locks.level, { creating: action === "create" }),
    ...referenceLevels(asker, type, locks.references),
  ]);
}

/** Data permissions: a level on the record and a level on its screen. The stricter lock wins. */
export const permissions: PolicyKind = {
  readAction: "view",
  writeAction: "modify",
  plan,
  actionsOf: (_world, type) => [...STANDARD_ACTIONS, ...Object.keys(type.tasks ?? {})],
};
