import { z } from "zod";
import { capitalize, fieldLabel } from "@/lib/engine/labels";
import { objectTypesOf, RELATIONSHIP, type AccessRule } from "@/lib/engine/lifecycles/model";
import { ruleName } from "@/lib/engine/lifecycles/words";
import { query, type Reading } from "@/lib/guard/use-case";
import { filterOf } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { entryParameters, findEntry } from "@/lib/policy/show-entry";
import { findValues } from "@/lib/store/find-records";
import { columnsOf, entryChoices } from "./entry-columns";

export const showAccessRule = query({
  input: entryParameters,
  needs: ["read", "console.policy"],
  async run({ id, at }, reading) {
    const { entry: rule, world, standing } = await findEntry(reading, "accessRules", id, at);
    return { on: rule.on, name: rule.name, title: capitalize(ruleName(rule)), columns: columnsOf(world, rule.entries), standing };
  },
});

const MOST_KINDS = 500;

/** What a rule can be named after. Programs and forms live in the host application, so Ambit knows none. */
async function knownNames(reading: Reading): Promise<Record<"attribute" | "relationship", Option[]>> {
  const attributes = objectTypesOf(reading.world).flatMap((type) =>
    Object.entries(type.fields).flatMap(([value, { changedBy }]) => (changedBy ? [] : { value, label: fieldLabel(type, value) })),
  );
  return {
    attribute: [...new Map(attributes.map((option) => [option.value, option])).values()],
    relationship: filterOf(await findValues(reading, { type: RELATIONSHIP, where: true }, "kind", "", MOST_KINDS)),
  };
}

/** Without an id, for a new one. */
export const showAccessRuleForm = query({
  input: z.object({ id: z.string().optional() }),
  needs: ["update", "console.policy"],
  async run({ id }, reading) {
    const rule: AccessRule =
      id === undefined ? { on: "attribute", name: "", entries: [] } : (await findEntry(reading, "accessRules", id)).entry;
    return {
      values: { ...rule, startedFrom: id === undefined ? undefined : reading.revision },
      names: await knownNames(reading),
      choices: await entryChoices(reading, rule.entries),
    };
  },
});
