import type { Level, Permission, Rule } from "@/lib/engine/model";

export const all = (level: Level): Rule => ({ level, active: true });
export const own = (level: Level, attribute: string): Rule => ({ ...all(level), attribute, own: true });
export const among = (level: Level, attribute: string, ...values: string[]): Rule => ({ ...all(level), attribute, values });
export const between = (level: Level, attribute: string, from: string, to: string): Rule => ({
  ...all(level),
  attribute,
  from,
  to,
});

export const documents = (...names: string[]): Pick<Permission, "documents"> => ({
  documents: names.map((name) => `erp.${name}`),
});

const defining =
  (kind: Permission["kind"]) =>
  (id: string, process: string, description: string, rules: Rule[], more: Partial<Permission> = {}): Permission => ({
    id,
    kind,
    version: 1,
    status: "active",
    expired: false,
    process,
    description,
    rules,
    ...more,
  });

export const role = defining("role");
export const policy = defining("policy");
export const assignedRule = defining("assigned-rule");
