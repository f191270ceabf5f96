import type { Condition } from "@/lib/engine/condition";
import type { Fields, RecordType } from "@/lib/engine/model";
import { planByPolicy } from "@/lib/engine/plan";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { may, type Reading } from "@/lib/guard/authorize";
import { decide } from "@/lib/store/decide";
import { isEnoughToKeep, onlyOrganization } from "./own-organization";
import { offeredAmong } from "./references";
import { isCompany, type ShownField } from "./shown-fields";
import { readReach } from "./stored-type";

/** The values of a record's own fields that help to meet a condition. */
function favoured(condition: Condition): { field: string; value: string }[] {
  if (typeof condition === "boolean") return [];
  if (condition.op === "all" || condition.op === "any") return condition.of.flatMap(favoured);
  if (condition.op === "because") return condition.origin.kind === "unenforced" ? [] : favoured(condition.of);
  if (condition.op !== "in" || condition.path.hops.length > 0) return [];
  return [...condition.values].map((value) => ({ field: condition.path.field, value }));
}

/** The values with which the actor's own policy lets them create a record. */
export const hintsFor = async (reading: Reading, type: RecordType): Promise<{ field: string; value: string }[]> =>
  favoured(
    await decide(reading, (situation) => planByPolicy(situation, { person: reading.actor.id, action: "create", type: type.id })),
  );

/** In their own organization, a record also starts with what lets the actor see it afterwards, such as being its owner. */
async function startingHints(reading: Reading, type: RecordType): Promise<{ field: string; value: string }[]> {
  const own = await onlyOrganization(reading, type);
  if (own === undefined) return hintsFor(reading, type);
  const organization = { field: "organization", value: own };
  if (await isEnoughToKeep(reading, type, own)) return [organization];
  return [organization, ...(await hintsFor(reading, type)), ...favoured(await readReach(reading, type))];
}

/**
 * What a new record starts with: what was asked for, and each value that the actor's own policy leaves no choice about, such
 * as their own office. A reference starts only with what its picker would offer.
 */
export async function startingValues(
  reading: Reading,
  type: RecordType,
  fields: readonly ShownField[],
  asked: Fields,
): Promise<Fields> {
  const { world } = reading;
  const hints = await startingHints(reading, type);
  const values = new Map<string, readonly string[]>();
  for (const field of fields.filter(({ name }) => !IDENTITY_FIELDS.includes(name))) {
    const hinted = hints.filter((hint) => hint.field === field.name).map(({ value }) => value);
    const candidates = isCompany(field) && hinted.length === 0 ? [...world.companies.keys()] : [...new Set(hinted)];
    const wanted = Object.hasOwn(asked, field.name) ? asked[field.name]! : candidates;
    if (wanted.length !== 1) continue;
    values.set(field.name, field.refers ? await offeredAmong(reading, field, wanted) : wanted);
  }
  if (type.id === "user" && (await may(reading, ["classify", "user"]))) values.set("employee", ["true"]);
  return Object.fromEntries(values);
}
