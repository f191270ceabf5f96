import { cached, indexBy } from "./cached";
import type { Day, FieldDefinition, Group, Period, Person, RecordType, Settings, World } from "./model";
import { entryOf } from "./text";

export const SETTINGS_ID = "settings";

export const DEFAULT_SETTINGS: Settings = {
  timeZone: "UTC",
  enabled: true,
  processes: {},
  defaultScreenLevel: "full",
  buyerOnRequisitionLine: false,
  multiTenant: true,
  fourEyes: false,
};

export const settingsOf = (world: World): Settings => world.settings.get(SETTINGS_ID) ?? DEFAULT_SETTINGS;

/** A setting by its dotted name, such as `processes.project.default`. */
export const readSetting = (world: World, name: string): unknown =>
  name
    .split(".")
    .reduce<unknown>(
      (value, key) => (typeof value === "object" && value ? entryOf(value as Record<string, unknown>, key) : undefined),
      settingsOf(world),
    );

export const processSettings = (world: World, process: string): Settings["processes"][string] =>
  entryOf(settingsOf(world).processes, process) ?? { enabled: true, default: "none" };

export const covers = ({ from, to }: Period, day: Day): boolean => (!from || from <= day) && (!to || day <= to);

export const isActive = (person: Person, day: Day): boolean => !person.disabled && covers(person, day);

const groupsByMember = cached((groups: World["groups"]) => indexBy(groups.values(), (group) => group.members));

export const groupsOf = (world: World, person: string): readonly Group[] => groupsByMember(world.groups).get(person) ?? [];

export const IDENTITY_FIELDS: readonly string[] = ["id", "code", "name"];

export const isFreeField = (type: RecordType, field: string): boolean =>
  !IDENTITY_FIELDS.includes(field) && !entryOf(type.fields, field);

/** How a type defines a field; undefined if its records cannot have it. */
export const definitionOf = (type: RecordType, field: string): FieldDefinition | undefined =>
  entryOf(type.fields, field) ?? (IDENTITY_FIELDS.includes(field) ? {} : (type.freeFields ?? (type.stored ? undefined : {})));
