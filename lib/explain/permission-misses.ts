import { explain, explainLevel } from "@/lib/engine/decide";
import { toEntity } from "@/lib/engine/entity";
import { holderName, KIND_LABELS, LEVEL_LABELS } from "@/lib/engine/labels";
import type { Day, Period, Permission, Version, World } from "@/lib/engine/model";
import { holdersFor, holdingsOf, type Holding } from "@/lib/engine/permissions/holdings";
import { reaches } from "@/lib/engine/permissions/level";
import { locksOn } from "@/lib/engine/permissions/plan-permissions";
import { authorizationVersions, permissionVersions, standingOf } from "@/lib/engine/permissions/versions";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { entryOf } from "@/lib/engine/text";
import type { Reason } from "@/lib/engine/trace";
import { keyOf } from "@/lib/model/collections";
import { evidenceInWords } from "./evidence";
import type { Miss, Refused } from "./miss";

function lowerLevels({ asker, type, question: { id, action, fields } }: Refused): Miss[] {
  const [stored] = type.stored ? asker.lookup(type.id, [id]) : [];
  const needed = locksOn(type, action)!.level;
  const { level, reasons } = explainLevel(asker, asker.person.id, toEntity(type.id, id, { ...stored?.fields, ...fields }));
  if (level === "none" || reaches(level, needed)) return [];
  const gap = `Gives ${LEVEL_LABELS[level]}, and this needs ${LEVEL_LABELS[needed]}`;
  return reasons
    .filter(({ effect }) => effect === "allows")
    .map((reason) => ({
      kind: "lower-level",
      text: `${gap}: ${reasonInWords(asker.world, reason)}`,
      reason,
      gaps: { rule: gap },
    }));
}

/** A rule tests the company and at most one attribute. It is a near miss if it fails on just one of them. */
function failsOnOneValue(world: World, { origin, entity, evidence }: Reason): boolean {
  if (origin.kind !== "rule") return false;
  const { attribute } = origin.permission.rules[origin.rule]!;
  const { attributes, follows } = world.types.get(entity.type)!;
  const canMatch = attribute === undefined || follows !== undefined || entryOf(attributes, attribute) !== undefined;
  return canMatch && new Set(evidence.map(({ path }) => path.endsWith("company"))).size === 1;
}

const oneValueOff = ({ asker, unmet }: Refused): Miss[] =>
  unmet
    .filter((reason) => failsOnOneValue(asker.world, reason))
    .map((reason) => ({
      kind: "one-value",
      text: `Fails only on ${evidenceInWords(asker, reason)}: ${reasonInWords(asker.world, reason)}`,
      reason,
      gaps: { value: "Does not match" },
    }));

const outside = ({ from, to }: Period, day: Day): string | undefined =>
  from && from > day ? `begins on ${from}` : to && to < day ? `ended on ${to}` : undefined;

function whyNotInEffect(version: Version, versions: readonly Version[], day: Day): string | undefined {
  const standing = standingOf(version, versions, day);
  const words = { draft: "is still a draft", expired: "was expired", superseded: "was superseded" };
  return entryOf(words, standing) ?? outside(version, day);
}

/** The person's permissions and one more, in effect, and nothing else: small enough to make for each candidate. */
function worldWith({ asker: { world, person, day } }: Refused, extra: Permission): World {
  const permissions = [...holdingsOf(world, { person: person.id }, day).map(({ permission }) => permission), extra];
  const lines = permissions.map(({ id }) => ({ id }));
  const authorization = { person: person.id, version: 1, status: "active" as const, expired: false, permissions: lines };
  return {
    ...world,
    permissions: new Map(permissions.map((permission) => [keyOf(permission), permission])),
    authorizations: new Map([[keyOf(authorization), authorization]]),
  };
}

/** Asks the engine whether a permission that the person had, will have or is drafted for would have allowed it. */
function notInEffect(refused: Refused): Miss[] {
  const { asker, edited, question } = refused;
  const { day } = asker;
  const candidates = holdersFor(edited, { person: asker.person.id }).flatMap((holder) => {
    const authorizations = authorizationVersions(edited, holder);
    return authorizations.flatMap((authorization) =>
      authorization.permissions.flatMap((line) =>
        permissionVersions(edited, line.id).flatMap((permission, _index, versions) => {
          const [ofAuthorization, ofLine] = [whyNotInEffect(authorization, authorizations, day), outside(line, day)];
          const ofPermission = whyNotInEffect(permission, versions, day);
          const count = [ofAuthorization, ofLine, ofPermission].filter(Boolean).length;
          return count ? { permission, authorization, line, ofAuthorization, ofLine, ofPermission, count } : [];
        }),
      ),
    );
  });
  const [tried, misses] = [new Set<Holding["permission"]>(), new Map<string, Miss>()];
  for (const { permission, authorization, ofAuthorization, ofLine, ofPermission } of candidates.sort(
    (a, b) => a.count - b.count,
  )) {
    if (tried.has(permission) || misses.has(permission.id)) continue;
    tried.add(permission);
    // No permission has an empty id.
    const standIn: Permission = { ...permission, id: "", status: "active", expired: false, from: undefined, to: undefined };
    const { allowed, reasons } = explain({ ...asker, world: worldWith(refused, standIn) }, question);
    const found = reasons.find(
      ({ origin, effect }) => effect === "allows" && origin.kind === "rule" && origin.permission === standIn,
    );
    if (!allowed || found?.origin.kind !== "rule") continue;
    const whose = `${authorization.group === undefined ? "" : "group "}${holderName(edited, authorization)}`;
    const buts = [
      ofPermission && `it ${ofPermission}`,
      ofAuthorization && `version ${authorization.version} of the authorization of ${whose} ${ofAuthorization}`,
      ofLine && `its line in the authorization of ${whose} ${ofLine}`,
    ].filter(Boolean);
    const ofHolding = ofAuthorization ? `It ${ofAuthorization}` : ofLine && `The line for ${permission.id} ${ofLine}`;
    misses.set(permission.id, {
      kind: "not-in-effect",
      text: `${KIND_LABELS[permission.kind]} ${permission.id} version ${permission.version} would allow it, but ${buts.join(", and ")}`,
      reason: { ...found, origin: { ...found.origin, permission, authorization } },
      gaps: { permission: ofPermission && `It ${ofPermission}`, authorization: ofHolding },
      world: edited,
    });
  }
  return [...misses.values()];
}

export const permissionMisses = (refused: Refused): Miss[] =>
  locksOn(refused.type, refused.question.action)
    ? [...notInEffect(refused), ...lowerLevels(refused), ...oneValueOff(refused)]
    : [];
