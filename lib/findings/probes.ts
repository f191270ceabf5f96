import { readPerson, type Asker } from "@/lib/engine/asker";
import { all, type Condition } from "@/lib/engine/condition";
import { resolveExpression } from "@/lib/engine/expression";
import { KIND_LABELS } from "@/lib/engine/labels";
import { is } from "@/lib/engine/lifecycles/fields";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { whoInWords } from "@/lib/engine/lifecycles/words";
import type { Expression, Permission, Person, World } from "@/lib/engine/model";
import { inCompanies, readerOf, ruleCondition } from "@/lib/engine/permissions/rules";
import { ruleInWords, typesWith } from "@/lib/engine/permissions/sentences";
import { entryOf } from "@/lib/engine/text";
import { permissionHref } from "@/lib/links";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { decideEach } from "@/lib/store/decide";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Finding } from "./finding";
import { entryLists, ownRows, permissionsInEffect } from "./live-policy";

/** A rule of any kind of policy, as the records that it would match. It is a finding if no target has any. */
export interface Probe {
  targets: { type: string; where: Condition }[];
  finding(): Finding;
}

/** A rule "of the employee" is tried with the values of all its holders. Without holders, that is the finding. */
async function probesOfPermission(snapshot: Snapshot, permission: Permission, holders: readonly Person[]): Promise<Probe[]> {
  const { world } = snapshot;
  const probes: Probe[] = [];
  for (const rule of permission.rules) {
    if (!rule.active || (rule.own && holders.length === 0)) continue;
    const path = rule.own ? entryOf(world.processes.get(permission.process)?.own, rule.attribute!) : undefined;
    const own = path
      ? await decideEach(snapshot, holders, (situation, person) => readPerson({ ...situation, person }, path))
      : [];
    const targets = typesWith(world, permission, rule.attribute).map((type) => {
      const reader = readerOf(world, type);
      const matches = ruleCondition(rule, reader, () => own.flat());
      return { type: type.id, where: all([inCompanies(world, permission.companies, reader.company), matches]) };
    });
    const finding = (): Finding => ({
      kind: "unmatched",
      subject: `${KIND_LABELS[permission.kind]} ${permission.id}`,
      detail: `No record matches${rule.own ? ", for any holder" : ""}: ${ruleInWords(world, permission, rule)}.`,
      href: permissionHref(permission.id, permission.version),
    });
    probes.push({ targets, finding });
  }
  return probes;
}

/** Whether a condition reads the record alone, and so is the same whoever asks. */
function isAboutRecord(world: World, when: Expression): boolean {
  if (typeof when === "boolean") return true;
  if (typeof when === "string") return world.scopes.has(when) && isAboutRecord(world, world.scopes.get(when)!.when);
  if ("all" in when || "any" in when) return ("all" in when ? when.all : when.any).every((part) => isAboutRecord(world, part));
  if ("not" in when) return isAboutRecord(world, when.not);
  return when.field !== undefined && (when.in === undefined || Array.isArray(when.in));
}

/** Several types can share a lifecycle, and one that lacks a field of the condition has no match. */
function conditionOn(world: World, when: Expression, type: string): Condition {
  try {
    return resolveExpression(when, type, { world } as Asker);
  } catch {
    return false;
  }
}

function probesOfConditions(world: World): Probe[] {
  function probe(
    place: Pick<Finding, "subject" | "href">,
    what: string,
    when: Expression | undefined,
    types: string[],
    among: Condition,
  ): Probe[] {
    if (when === undefined || typeof when === "boolean" || types.length === 0 || !isAboutRecord(world, when)) return [];
    const detail = `No record matches ${what}: ${expressionInWords(world, when)}.`;
    const targets = types.map((type) => ({ type, where: all([among, conditionOn(world, when, type)]) }));
    return [{ targets, finding: () => ({ kind: "unmatched", subject: place.subject, href: place.href, detail }) }];
  }
  const objectTypes = objectTypesOf(world).map(({ id }) => id);
  return [
    ...ownRows(world).flatMap((place) =>
      probe(place, `row ${place.number}`, place.row.when, world.types.get(place.type)?.stored ? [place.type] : [], true),
    ),
    // Objects pass through the states, so an entry is tried on all objects of its lifecycle.
    ...entryLists(world).flatMap(({ entries, lifecycle, ...place }) =>
      entries.flatMap(({ who, when }) =>
        probe(
          place,
          `the entry for ${whoInWords(world, who)}`,
          when,
          objectTypes,
          lifecycle ? is("lifecycle", lifecycle.id) : true,
        ),
      ),
    ),
  ];
}

export async function probesOf(snapshot: Snapshot, holders: ReadonlyMap<string, Person[]>): Promise<Probe[]> {
  const probes: Probe[][] = [];
  for (const permission of permissionsInEffect(snapshot.world, snapshot.day))
    probes.push(await probesOfPermission(snapshot, permission, holders.get(permission.id) ?? []));
  return [...probes.flat(), ...probesOfConditions(snapshot.world)];
}
