import { z } from "zod";
import { ADMINISTRATION_KINDS, LEVELS, SCREEN_LEVELS, type Entries, type Named } from "@/lib/engine/model";
import { DEFAULT_SETTINGS, SETTINGS_ID } from "@/lib/engine/world";
import { fields, withoutBlanks } from "./fields";
import { isTimeZone } from "./time";
import { checkPeriod, code, email, fieldName, identifier, optional, orElse, period, setOf, text } from "./values";

const named = { id: code, name: optional(text) };
const nameById = <Entry extends { id: string; name?: string }>(entry: Entry): Entry & Named => ({
  ...entry,
  name: entry.name ?? entry.id,
});

const ids = orElse(setOf(code), []);
const ownFields = orElse(fields.transform(withoutBlanks), {});
const level = z.enum(LEVELS);
const screenLevel = z.enum(SCREEN_LEVELS);

export const settings: z.ZodType<Entries["settings"]> = z.strictObject({
  id: orElse(z.literal(SETTINGS_ID), SETTINGS_ID),
  timeZone: orElse(
    z.string().refine(isTimeZone, { error: ({ input }) => `"${input}" is not a time zone, such as Europe/Amsterdam.` }),
    DEFAULT_SETTINGS.timeZone,
  ),
  enabled: orElse(z.boolean(), DEFAULT_SETTINGS.enabled),
  processes: orElse(
    z.record(identifier, z.strictObject({ enabled: orElse(z.boolean(), true), default: orElse(level, "none") })),
    {},
  ),
  definitionCompany: optional(code),
  defaultScreenLevel: orElse(screenLevel, DEFAULT_SETTINGS.defaultScreenLevel),
  buyerOnRequisitionLine: orElse(z.boolean(), DEFAULT_SETTINGS.buyerOnRequisitionLine),
  multiTenant: orElse(z.boolean(), DEFAULT_SETTINGS.multiTenant),
  fourEyes: orElse(z.boolean(), DEFAULT_SETTINGS.fourEyes),
});

export const company: z.ZodType<Entries["companies"]> = z
  .strictObject({ ...named, enforced: orElse(z.boolean(), true) })
  .transform(nameById);

export const companySet: z.ZodType<Entries["companySets"]> = z.strictObject({ ...named, companies: ids }).transform(nameById);

export const organization: z.ZodType<Entries["organizations"]> = z
  .strictObject({ ...named, fields: ownFields })
  .transform(nameById);

export const role: z.ZodType<Entries["roles"]> = z
  .strictObject({ ...named, area: optional(code), screens: orElse(z.record(identifier, screenLevel), {}), fields: ownFields })
  .transform(nameById);

export const person: z.ZodType<Entries["people"]> = z
  .strictObject({
    ...named,
    email: optional(email),
    phone: optional(text),
    organization: optional(code),
    department: optional(code),
    employee: orElse(z.boolean(), false),
    disabled: orElse(z.boolean(), false),
    ...period,
    roles: ids,
    shops: ids,
    tenants: ids,
    fields: ownFields,
  })
  .superRefine(checkPeriod)
  .transform(nameById);

export const group: z.ZodType<Entries["groups"]> = z
  .strictObject({ ...named, organization: optional(code), manager: optional(code), members: ids, fields: ownFields })
  .transform(nameById);

export const administrationLine: z.ZodType<Entries["systemAdministration"]> = z
  .strictObject({
    id: code,
    person: code,
    kind: z.enum(ADMINISTRATION_KINDS),
    access: z.enum(["full", "none"]),
    active: orElse(z.boolean(), true),
    ...period,
  })
  .superRefine(checkPeriod);

export const process: z.ZodType<Entries["processes"]> = z.strictObject({
  id: identifier,
  label: code,
  documents: orElse(setOf(identifier), []),
  attributes: orElse(setOf(fieldName), []),
  own: orElse(z.record(fieldName, code), {}),
});

const fieldDefinition = z.strictObject({
  label: optional(text),
  help: optional(text),
  refers: optional(identifier),
  many: optional(z.boolean()),
  required: optional(z.boolean()),
  values: optional(setOf(code)),
  as: optional(z.enum(["number", "date", "boolean", "email"])),
  needs: optional(code),
  guards: optional(code),
  changeNeeds: optional(code),
  setNeeds: optional(code),
  readNeeds: optional(code),
  byCode: optional(z.boolean()),
  changedBy: optional(code),
});

export const recordType: z.ZodType<Entries["types"]> = z.strictObject({
  id: identifier,
  label: optional(text),
  plural: optional(text),
  governedBy: orElse(z.enum(["privileges", "permissions", "lifecycle"]), "privileges"),
  stored: orElse(z.boolean(), true),
  fields: orElse(z.record(fieldName, fieldDefinition), {}),
  freeFields: optional(fieldDefinition),
  process: optional(identifier),
  attributes: optional(z.record(fieldName, z.array(code).min(1))),
  follows: optional(fieldName),
  overrides: optional(z.strictObject({ attribute: fieldName, field: fieldName, setting: code })),
  writeLevel: optional(z.enum(["use", "modify"])),
  defaultScreenLevel: optional(screenLevel),
  tasks: optional(
    z.record(
      identifier,
      z.strictObject({ label: optional(text), level: level.exclude(["none"]), references: optional(z.record(fieldName, level)) }),
    ),
  ),
});

export const record = z.strictObject({
  type: code,
  id: code,
  code: optional(code),
  name: optional(text),
  fields: orElse(fields, {}),
});
