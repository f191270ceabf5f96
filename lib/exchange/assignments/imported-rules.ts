import { createHash } from "node:crypto";
import { cached, indexBy } from "@/lib/engine/cached";
import { LEVELS, type Day, type Level, type Period, type Permission, type World } from "@/lib/engine/model";
import { authorizationVersions, permissionVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { compareText } from "@/lib/engine/text";
import { covers } from "@/lib/engine/world";
import { codeAttributeOf } from "./assignment";

/** What one assigned rule of an import holds: a person's levels on records of one type and company, for one period. */
export interface RuleContent extends Period {
  type: string;
  company: string;
  /** By code. */
  levels: Map<string, Level>;
}

export interface ImportedRule extends RuleContent {
  stored: Permission;
}

const PREFIX = "import:";
const DESCRIPTION = "Imported assignments";
const LONGEST_STEM = 180;

/** `import:ana:erp.item:100`, with the period if there is one. The caller numbers it where it is taken. */
export function ruleIdFor(person: string, { type, company, from, to }: RuleContent): string {
  const id = `${PREFIX}${person}:${type}:${company}${from || to ? `:${from ?? ""}..${to ?? ""}` : ""}`;
  if (id.length <= LONGEST_STEM) return id;
  return `${[...id].slice(0, 80).join("")}~${createHash("sha256").update(id).digest("hex").slice(0, 12)}`;
}

export function permissionFor(world: World, id: string, version: number, content: RuleContent): Permission {
  const type = world.types.get(content.type)!;
  const codes = indexBy(content.levels.keys(), (code) => [content.levels.get(code)!]);
  return {
    id,
    kind: "assigned-rule",
    version,
    description: DESCRIPTION,
    status: "active",
    expired: false,
    from: content.from,
    to: content.to,
    process: type.process!,
    documents: [type.id],
    companies: [content.company],
    rules: LEVELS.filter((level) => codes.has(level)).map((level) => ({
      level,
      active: true,
      attribute: codeAttributeOf(type),
      values: codes.get(level)!.sort(compareText),
    })),
  };
}

const authorizationsByLine = cached((all: World["authorizations"]) =>
  indexBy(all.values(), ({ permissions }) => permissions.map(({ id }) => id)),
);

/**
 * An import changes only a rule that an import made for this person and that is still of that make. One that was expired,
 * reshaped, scheduled anew or given to someone else is now somebody's own work.
 */
function importedRule(world: World, person: string, id: string): ImportedRule | undefined {
  const active = id.startsWith(PREFIX) ? permissionVersions(world, id).filter(({ status }) => status === "active") : [];
  const [stored] = active;
  if (stored?.kind !== "assigned-rule" || stored.description !== DESCRIPTION || stored.expired) return undefined;
  const { documents = [], companies, rules, from, to } = stored;
  const attribute = codeAttributeOf(world.types.get(documents[0] ?? ""));
  if (!attribute || documents.length !== 1 || !Array.isArray(companies) || companies.length !== 1) return undefined;
  const entries = rules.flatMap(({ values = [], level }) => values.map((code) => [code, level] as const));
  const levels = new Map(entries);
  const isUntouched =
    levels.size === entries.length &&
    rules.every((rule) => rule.active && rule.values && rule.attribute === attribute) &&
    active.every((version) => version.from === from) &&
    (authorizationsByLine(world.authorizations).get(id) ?? []).every((authorization) => authorization.person === person);
  return isUntouched ? { stored, type: documents[0]!, company: companies[0]!, from, to, levels } : undefined;
}

/** The rules from earlier imports that a person's authorization still gives them. */
export function importedRulesOf(world: World, person: string, day: Day): ImportedRule[] {
  const authorization = versionInEffect(authorizationVersions(world, { person }), day);
  const lines = (authorization?.permissions ?? []).filter((line) => covers(line, day));
  return [...new Set(lines.map(({ id }) => id))].flatMap((id) => importedRule(world, person, id) ?? []);
}
