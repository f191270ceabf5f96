import { any, type Condition } from "@/lib/engine/condition";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import type { Reading } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { keyOfWho } from "@/lib/lifecycles/who";
import type { Option } from "@/lib/listing/listing";
import { offeredFor } from "@/lib/records/references";
import { findOptions, typedText } from "@/lib/records/search-options";
import { having } from "@/lib/records/stored-type";
import { needsOnType, oneObject } from "./object-type";
import { findObject, type SeenObject } from "./read-objects";
import { askVerdict, refuseVerdict } from "./verdicts";

export const GRANTEE_TYPES = { person: "user", group: "group", role: "role" } as const;

type Kind = keyof typeof GRANTEE_TYPES;

/**
 * Whom the actor knows of: what any picker would offer, their own groups and roles, and the groups that the object's page names
 * as signers. An employee knows every role.
 */
export async function knownGrantees(reading: Reading, object: SeenObject, kind: Kind): Promise<Condition> {
  const { world, actor } = reading;
  const offered = await offeredFor(reading, { refers: GRANTEE_TYPES[kind] });
  const person = world.people.get(actor.id);
  if (kind === "person" || !person) return offered;
  if (kind === "role") return any([offered, person.employee, having(world, "role", "id", person.roles)]);
  const signers = stageOf(world, object)?.state.signatures.flatMap(({ approve }) => approve) ?? [];
  const signing = signers.flatMap((who) => (typeof who === "object" && who.group) || []);
  return any([offered, having(world, "group", "members", [actor.id]), having(world, "group", "id", signing)]);
}

/** People, then groups, then roles. */
export const searchGrantees = query({
  input: oneObject.extend({ text: typedText }),
  needs: needsOnType("show"),
  async run({ type, id, text }, reading): Promise<Option[]> {
    const { seen } = await findObject(reading, { type, id });
    refuseVerdict(await askVerdict(reading, { action: "grant", type, id }, seen.readable));
    const options: Option[] = [];
    for (const [kind, note] of [["person"], ["group", "Group"], ["role", "Role"]] as [Kind, string?][]) {
      const found = await findOptions(reading, GRANTEE_TYPES[kind], await knownGrantees(reading, seen, kind), text);
      options.push(
        ...found.map((option) => ({ ...option, value: keyOfWho({ [kind]: option.value }), note: note ?? option.note })),
      );
    }
    return options.filter(({ value }) => value !== keyOfWho({ person: reading.actor.id }));
  },
});
