import { LEVELS, SCREEN_LEVELS, type FieldDefinition, type Period } from "@/lib/engine/model";
import type { Bundle, Person, RecordType, Settings, WrittenRecord } from "../reference/written";
import { AWKWARD, NUMBERS, type Dice } from "./dice";

/** What a random entry is drawn from: the types, the ids that exist, and a few texts, so that values meet often. */
export interface Pool {
  dice: Dice;
  types: RecordType[];
  texts: string[];
  /** The only types to ask about, in a world of one area. */
  asked?: string[];
  ids(type: string): string[];
}

/** They span the end of winter time in Europe. */
export const DAYS = ["2026-03-25", "2026-03-26", "2026-03-27", "2026-03-28", "2026-03-29", "2026-03-30", "2026-03-31"];
const ZONES = ["UTC", "Europe/Amsterdam", "Pacific/Kiritimati", "Pacific/Pago_Pago", "Asia/Kathmandu"];

export const CUSTOM_TYPES: RecordType[] = [
  {
    id: "folder",
    fields: {
      parent: { refers: "folder", needs: "use" },
      links: { refers: "folder", many: true },
      owner: { refers: "user", changeNeeds: "close" },
      teams: { refers: "group", many: true, guards: "use" },
      tags: { many: true },
      size: { as: "number" },
      constructor: {},
    },
  },
  {
    id: "ticket",
    fields: {
      folder: { refers: "folder", guards: "read" },
      watchers: { refers: "user", many: true, needs: "read" },
      scores: { as: "number", many: true },
      secret: { as: "boolean", setNeeds: "constructor" },
      state: { changedBy: "close" },
      "it's {odd}": {},
    },
    freeFields: { refers: "folder", needs: "use", setNeeds: "close" },
  },
  {
    id: "budget",
    governedBy: "permissions",
    process: "project",
    fields: { company: { required: true }, amount: { as: "number" }, project: { refers: "erp.project" } },
    attributes: { amount: ["amount"], mainProject: ["project.mainProject*.code"] },
    tasks: { audit: { level: "view", references: { project: "modify" } } },
  },
];

export const BY_PERMISSIONS = [
  ...["project", "requisition", "requisition-line", "purchase-order", "item", "business-partner", "invoice"],
  ...["warehouse", "inspection-order", "work-center", "production-order", "hours"],
]
  .map((name) => `erp.${name}`)
  .concat("budget");
const DIRECTORY = ["user", "group", "organization", "role"];
export const BY_TABLES = ["folder", "ticket", "erp.department", ...DIRECTORY];
export const RECORD_TYPES = [...BY_PERMISSIONS, ...BY_TABLES].filter((type) => !DIRECTORY.includes(type));
export const PROCESSES = "project requisition procurement item business-partner invoicing warehousing production".split(" ");

export function period(dice: Dice, percent: number): Period {
  const [from, to] = [dice.pick(DAYS), dice.pick(DAYS)].sort();
  return { from: dice.maybe(percent, () => from), to: dice.maybe(percent, () => to) };
}

/** The values that a field can take. */
function candidates(pool: Pool, field: string, { refers, as, values }: FieldDefinition): string[] {
  if (refers || field === "company") return pool.ids(refers ?? "company");
  return values ?? (as ? { number: NUMBERS, date: DAYS, boolean: ["true", "false"], email: [] }[as] : pool.texts);
}

export function fieldsOf(pool: Pool, typeId: string): Record<string, string[]> {
  const { dice, types } = pool;
  const type = types.find(({ id }) => id === typeId)!;
  const definitions = Object.entries({ ...type.fields, ...(type.freeFields && { grade: type.freeFields }) });
  return Object.fromEntries(
    definitions.map(([field, definition]) => {
      const most = definition.required || dice.chance(75) ? (definition.many ? 3 : 1) : 0;
      return [field, dice.some(candidates(pool, field, definition), Math.min(most, 1), most)];
    }),
  );
}

export const record = (pool: Pool, type: string, id: string): WrittenRecord => ({
  type,
  id,
  code: pool.dice.maybe(40, () => `${pool.dice.pick(AWKWARD)}-${id}`),
  name: pool.dice.maybe(50, () => pool.dice.pick(pool.texts)),
  fields: fieldsOf(pool, type),
});

const person = ({ dice, ids, texts }: Pool, id: string): Person => ({
  id,
  employee: dice.chance(92) || undefined,
  disabled: dice.chance(5) || undefined,
  ...period(dice, 8),
  department: dice.maybe(80, () => dice.pick(ids("erp.department"))),
  organization: dice.maybe(70, () => dice.pick(ids("organization"))),
  roles: dice.some(ids("role"), 0, 3),
  fields: { grade: dice.some(texts, 0, 2) },
});

const screenLevel = (dice: Dice) => (dice.chance(40) ? "full" : dice.pick(SCREEN_LEVELS));

export const settings = (dice: Dice): Settings => ({
  timeZone: dice.pick(ZONES),
  enabled: dice.chance(95),
  defaultScreenLevel: dice.chance(70) ? "full" : screenLevel(dice),
  buyerOnRequisitionLine: dice.chance(65),
  multiTenant: dice.chance(50),
  processes: Object.fromEntries(
    dice.some(PROCESSES, 0, 5).map((id) => [id, { enabled: dice.chance(85), default: dice.pick(LEVELS) }]),
  ),
});

/** The directory's entries, each for the ids that `choose` gives of its type. */
export function directory(pool: Pool, choose: (type: string) => string[]): Bundle {
  const { dice, ids, texts } = pool;
  return {
    companies: choose("company").map((id) => ({ id, enforced: dice.chance(12) ? false : undefined })),
    companySets: choose("companySet").map((id) => ({ id, companies: dice.some(ids("company"), 0, 3) })),
    organizations: choose("organization").map((id) => ({ id, name: dice.pick(texts) })),
    roles: choose("role").map((id) => ({
      id,
      area: dice.maybe(50, () => dice.pick(texts)),
      screens: Object.fromEntries(dice.some(BY_PERMISSIONS, 0, 6).map((type) => [type, screenLevel(dice)])),
    })),
    people: choose("user").map((id) => person(pool, id)),
    groups: choose("group").map((id) => ({
      id,
      members: dice.some(ids("user"), 1, 5),
      manager: dice.maybe(30, () => dice.pick(ids("user"))),
      organization: dice.maybe(50, () => dice.pick(ids("organization"))),
    })),
    systemAdministration: choose("systemAdministration").map((id) => ({
      id,
      person: dice.pick(ids("user").slice(0, 2)),
      kind: "support-user",
      access: dice.pick(["full", "none"]),
      active: dice.chance(30) ? false : undefined,
      ...period(dice, 80),
    })),
  };
}
