import type { Condition } from "@/lib/engine/condition";
import { LEVEL_LABELS, listInWords, processLabel, typePlural, uncapitalize } from "@/lib/engine/labels";
import { LEVELS, type Level, type Person, type RecordType, type Situation } from "@/lib/engine/model";
import type { Origin } from "@/lib/engine/origin";
import { holderKey } from "@/lib/engine/permissions/versions";
import { planLevel } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import { processSettings } from "@/lib/engine/world";
import { Refusal } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import type { Access, Inquiry } from "./access";
import { screenLimit } from "./cells";
import { auditedTypes } from "./choices";
import type { Occasion } from "./occasion";
import { openSettings } from "./open-settings";
import { cautionOfSettings, type Fact } from "./report";

/** The origins of those parts of a plan that some record could meet. */
function originsIn(condition: Condition): Origin[] {
  if (typeof condition === "boolean" || "path" in condition) return [];
  if (condition.op === "because") return simplify(condition.of) === false ? [] : [condition.origin];
  return [condition.of].flat().flatMap(originsIn);
}

const keyOf = (origin: Origin): string =>
  origin.kind === "rule" ? JSON.stringify([origin.permission.id, origin.rule, holderKey(origin.authorization)]) : origin.kind;

const highestLevel = (situation: Situation, person: Person, types: readonly RecordType[]): Level =>
  LEVELS.findLast(
    (level) => level !== "none" && types.some(({ id }) => simplify(planLevel(situation, person.id, id, level)) !== false),
  ) ?? "none";

const NO_COMPANIES = new Map<string, never>();

/** An unenforced company gives everyone Modify, which would hide what they have elsewhere. */
function whereEnforced(situation: Situation, person: Person, types: readonly RecordType[]): string {
  const enforced = { ...situation, world: { ...situation.world, companies: NO_COMPANIES } };
  return `${LEVEL_LABELS[highestLevel(enforced, person, types)]} in enforced companies`;
}

function accessOf(situation: Situation, person: Person, types: readonly RecordType[]): Access {
  const origins = types.flatMap(({ id }) => originsIn(planLevel(situation, person.id, id, "view")));
  const limits = types.flatMap((type) => {
    const limit =
      screenLimit(situation.world, person, type, "modify") &&
      screenLimit(situation.world, person, type, highestLevel(situation, person, [type]));
    return limit ? `${limit} ${uncapitalize(typePlural(type))}` : [];
  });
  return {
    person,
    level: highestLevel(situation, person, types),
    grounds: [...new Map(origins.map((origin) => [keyOf(origin), { origin }])).values()],
    note: origins.some(({ kind }) => kind === "unenforced") ? whereEnforced(situation, person, types) : undefined,
    limit: limits.join(". ") || undefined,
  };
}

/** Everyone's rules for the documents of a process, and the most that those can give. */
export async function accessToProcess({ then, reading }: Occasion, id: string): Promise<Inquiry> {
  const { world, day } = then;
  const process = world.processes.get(id) ?? reading.world.processes.get(id);
  if (!process) throw new Refusal("invalid", `There is no process "${id}".`);
  const about = `the process ${process.label}`;
  if (!world.processes.has(id)) return { about, accesses: [], instead: "This process did not exist then." };

  const types = auditedTypes(world).filter((type) => type.process === id);
  const borrowed = auditedTypes(world).filter((type) => type.process !== id && process.documents.includes(type.id));
  const facts: Fact[] = [
    ["Documents", listInWords(types.map(typePlural), "and", Infinity)],
    ["Default level", LEVEL_LABELS[processSettings(world, id).default]],
    ["Highest level", "The most that a record can get. Some records may get less, or nothing."],
    ...borrowed.map((type): Fact => [
      `Rules on ${uncapitalize(typePlural(type))}`,
      `See the process ${processLabel(world, type.process ?? "")}`,
    ]),
  ];
  return {
    about,
    accesses: await decideEach(then, [...world.people.values()], (situation, person) => accessOf(situation, person, types)),
    subject: { title: "The process", facts },
    cautions: cautionOfSettings(openSettings(world, day).filter((setting) => (setting.process ?? id) === id)),
  };
}
