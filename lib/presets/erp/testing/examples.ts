import type { TestAmbit } from "@/lib/testing/test-ambit";

/** Records of one type, by id. They are in company 300 unless they say otherwise. */
export const documents = (type: string, byId: Record<string, object>) =>
  followers(type, byId).map((record) => ({ ...record, fields: { company: "300", ...record.fields } }));

/** Records that have no company of their own. */
export const followers = (type: string, byId: Record<string, object>) =>
  Object.entries(byId).map(([id, fields]) => ({ type: `erp.${type}`, id, fields }));

export const employees = (...people: (string | object)[]) =>
  people.map((person) => ({ employee: true, ...(typeof person === "string" ? { id: person } : person) }));

export const on = (level: string, attribute: string, ...values: string[]) => ({ level, attribute, values });

export const own = (level: string, attribute: string) => ({ level, attribute, own: true });

/** Gives each holder one permission per process, with these rules. A holder is a person, or "group:" and a group. */
export function giving(rulesByHolder: Record<string, Record<string, object[]>>, more: object = {}) {
  const holders = Object.entries(rulesByHolder);
  return {
    permissions: holders.flatMap(([holder, byProcess]) =>
      Object.entries(byProcess).map(([process, rules]) => ({
        id: `${holder} ${process}`,
        kind: "role",
        process,
        rules,
        ...more,
      })),
    ),
    authorizations: holders.map(([holder, byProcess]) => ({
      ...(holder.startsWith("group:") ? { group: holder.slice("group:".length) } : { person: holder }),
      permissions: Object.keys(byProcess).map((process) => `${holder} ${process}`),
    })),
  };
}

const asFields = (values: Record<string, string | string[]>) =>
  Object.fromEntries(Object.entries(values).map(([field, value]) => [field, [value].flat()]));

/** Questions about writes: `creates("ana erp.project", { company: "300" })`, `changes("ana erp.project P1", { area: "EU" })`. */
export const writesIn = (ambit: TestAmbit) => ({
  creates: (who: string, fields: Record<string, string | string[]>) =>
    ambit.allows(`${who.replace(" ", " create ")} proposed`, { fields: asFields(fields) }),
  changes: (who: string, changes: Record<string, string | string[]>) =>
    ambit.allows(who.replace(" ", " modify "), { changes: asFields(changes) }),
});
