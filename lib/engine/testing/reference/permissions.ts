import type { Level, Period, ScreenLevel, Version } from "@/lib/engine/model";
import { follow, inList, inRange, isNumeric, overlap, own, read, referred, setting, typeOf } from "./conditions";
import type { Permission, RecordType, Rule, Scene, Thing } from "./written";

/** Data permissions and screen levels, in the reference model. */

const LEVELS: Level[] = ["none", "view", "use", "modify"];
const SCREENS: ScreenLevel[] = ["none", "display", "print", "modify", "insert", "full"];

export const covers = ({ from, to }: Period, day: string): boolean => (from ?? day) <= day && day <= (to ?? day);

function counting<Each extends Partial<Version>>(versions: Each[], day: string): Each[] {
  const started = versions.filter(({ status, from }) => status !== "draft" && (from ?? day) <= day);
  const highest = Math.max(...started.map(({ version = 1 }) => version));
  return started.filter((each) => (each.version ?? 1) === highest && !each.expired && covers(each, day));
}

function permissionsOf({ day, groups, authorizations, permissions }: Scene, person: string): Permission[] {
  const histories = [
    authorizations.filter((each) => each.person === person),
    ...groups
      .filter(({ members }) => members.includes(person))
      .map(({ id }) => authorizations.filter((each) => each.group === id)),
  ];
  return histories
    .flatMap((versions) => counting(versions, day))
    .flatMap((authorization) => authorization.permissions.map((line) => (typeof line === "string" ? { id: line } : line)))
    .filter((line) => covers(line, day))
    .map((line) => permissions.filter(({ id }) => id === line.id))
    .flatMap((versions) => counting(versions, day));
}

function reaches(scene: Scene, { process, documents, companies }: Permission, thing: Thing): boolean {
  const joined = scene.types.filter((type) => type.process === process).map(({ id }) => id);
  const all = [...scene.processes.find(({ id }) => id === process)!.documents, ...joined];
  if (!(documents ?? all).includes(thing.type)) return false;
  const company = read(thing, "company");
  if (!companies) return true;
  if (Array.isArray(companies)) return overlap(company, companies);
  if ("set" in companies) return overlap(company, scene.companySets.find(({ id }) => id === companies.set)!.companies);
  return inRange(company, companies);
}

/** The values that stand in for one attribute: a requisition line's own buyer. */
type StandIn = { attribute: string; values: string[] };

function matches(scene: Scene, person: Thing, process: string, rule: Rule, thing: Thing, standIn?: StandIn): boolean {
  if (rule.active === false) return false;
  if (rule.attribute === undefined) return true;
  const paths = own(typeOf(scene, thing.type)!.attributes, rule.attribute);
  if (!paths) return false;
  const values = standIn?.attribute === rule.attribute ? standIn.values : paths.flatMap((path) => follow(scene, thing, path));
  if (rule.values) return inList(values, rule.values);
  if (!rule.own) return inRange(values, rule, isNumeric(scene, thing.type, paths[0]!));
  return overlap(values, follow(scene, person, scene.processes.find(({ id }) => id === process)!.own[rule.attribute]!));
}

function levelOf(scene: Scene, person: Thing, thing: Thing, creating = false, standIn?: StandIn): Level {
  const type = typeOf(scene, thing.type)!;
  if (type.follows !== undefined) {
    const [followed] = referred(scene, thing, type.follows);
    const values = type.id === "erp.requisition-line" ? read(thing, "buyer") : [];
    const readsLine = !creating && values.length > 0 && setting(scene, "buyerOnRequisitionLine").includes("true");
    return followed ? levelOf(scene, person, followed, false, readsLine ? { attribute: "buyer", values } : undefined) : "none";
  }
  const accesses = scene.systemAdministration
    .filter((line) => line.person === person.id && line.active !== false && covers(line, scene.day))
    .map(({ access }) => access);
  if (!read(person, "employee").includes("true") || accesses.includes("none")) return "none";
  if (accesses.includes("full") || type.process === undefined) return "modify";

  const process = own(scene.settings.processes, type.process);
  const company = scene.companies.find(({ id }) => read(thing, "company").includes(id));
  if (scene.settings.enabled === false || process?.enabled === false || company?.enforced === false) return "modify";

  const levels = permissionsOf(scene, person.id)
    .filter((permission) => reaches(scene, permission, thing))
    .flatMap((permission) => permission.rules.filter((rule) => matches(scene, person, permission.process, rule, thing, standIn)))
    .map(({ level }) => level);
  if (levels.includes("none")) return "none";
  return LEVELS.findLast((level) => levels.includes(level)) ?? process?.default ?? "none";
}

function screenLevelOf(scene: Scene, person: Thing, type: RecordType): ScreenLevel {
  const named = scene.roles.filter(({ id }) => read(person, "roles").includes(id)).map(({ screens }) => own(screens, type.id));
  const highest = SCREENS.findLast((level) => named.includes(level));
  return highest ?? type.defaultScreenLevel ?? scene.settings.defaultScreenLevel ?? "full";
}

/** The screen level and the data level that each action needs. */
export function locksOf({ writeLevel = "modify", tasks = {} }: RecordType): Map<string, [ScreenLevel, Level]> {
  const locks = new Map<string, [ScreenLevel, Level]>([
    ["view", ["display", "view"]],
    ["print", ["print", "view"]],
    ["use", ["none", "use"]],
    ["modify", ["modify", writeLevel]],
    ["create", ["insert", writeLevel]],
    ["delete", ["full", writeLevel]],
  ]);
  for (const [task, { level }] of Object.entries(tasks)) locks.set(task, [level === "view" ? "print" : "modify", level]);
  return locks;
}

export function permissionsAllow(scene: Scene, person: Thing, action: string, thing: Thing): boolean {
  const type = typeOf(scene, thing.type)!;
  const [screen, level] = locksOf(type).get(action) ?? [];
  if (!screen || !level || SCREENS.indexOf(screenLevelOf(scene, person, type)) < SCREENS.indexOf(screen)) return false;
  const has = (needed: Level, on: Thing): boolean =>
    LEVELS.indexOf(levelOf(scene, person, on, action === "create")) >= LEVELS.indexOf(needed);
  return (
    has(level, thing) &&
    Object.entries(own(type.tasks, action)?.references ?? {}).every(([field, needed]) => {
      const others = referred(scene, thing, field);
      return others.length === read(thing, field).length && others.every((other) => has(needed, other));
    })
  );
}
