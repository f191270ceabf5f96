import { check } from "@/lib/engine/decide";
import type { RecordType } from "@/lib/engine/model";
import { policyKindOf } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import { entryOf } from "@/lib/engine/text";
import { may, type Reading } from "@/lib/guard/authorize";
import { decide } from "@/lib/store/decide";
import { offeredFor } from "./references";

/** The actor's organization, if it is the only one that they could choose for a record of this type. Nobody is asked for it then. */
export async function onlyOrganization(reading: Reading, type: RecordType): Promise<string | undefined> {
  const [field, own] = [entryOf(type.fields, "organization"), reading.world.people.get(reading.actor.id)?.organization];
  if (field?.refers !== "organization" || own === undefined) return undefined;
  if (await may(reading, ["import-anything", "console.exchange"])) return undefined;
  const offered = simplify(await offeredFor(reading, field));
  const isOnly = typeof offered === "object" && offered.op === "in" && offered.path.text === "id" && offered.values.size === 1;
  return isOnly && offered.values.has(own) ? own : undefined;
}

/** Whether the actor could create a record that has nothing but this organization, and read it afterwards. */
export const isEnoughToKeep = (reading: Reading, type: RecordType, organization: string): Promise<boolean> =>
  decide(reading, (situation) =>
    ["create", policyKindOf(type).readAction].every((action) =>
      check(situation, { person: reading.actor.id, action, type: type.id, id: "", fields: { organization: [organization] } }),
    ),
  );
