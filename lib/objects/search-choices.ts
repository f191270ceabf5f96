import { z } from "zod";
import { all } from "@/lib/engine/condition";
import { rulesOn } from "@/lib/engine/lifecycles/access-rules";
import { RELATIONSHIP } from "@/lib/engine/lifecycles/model";
import { entryOf } from "@/lib/engine/text";
import { may, reachOf } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { containsText, filterOf } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { offeredFor } from "@/lib/records/references";
import { findOptions, typedText } from "@/lib/records/search-options";
import { Refusal } from "@/lib/refusal";
import { findValues } from "@/lib/store/find-records";
import { objectType, ofType } from "./object-type";
import { readableFields } from "./read-objects";

const MOST_VALUES = 30;

/** What a picker offers for a field: the records that it may refer to, or the values in use as far as the actor may read them. */
export const searchChoices = query({
  input: ofType.extend({ field: z.string(), text: typedText }),
  needs: "signed-in",
  async run({ type: id, field, text }, reading): Promise<Option[]> {
    const type = objectType(reading.world, id);
    if (!(await may(reading, ["show", id])) && !(await may(reading, ["create", id]))) return [];
    const definition = entryOf(type.fields, field);
    if (definition?.refers) return findOptions(reading, definition.refers, await offeredFor(reading, definition), text);
    if (!["kind", "vault", "interfaces"].includes(field))
      throw new Refusal("invalid", `There is nothing to choose from for "${field}".`);
    const readable = (await readableFields(reading, type)).find(({ fields }) => fields.includes(field))?.where ?? false;
    const where = all([await reachOf(reading, "show", id), readable]);
    return filterOf(await findValues(reading, { type: id, where }, field, text, MOST_VALUES));
  },
});

export const searchRelationshipKinds = query({
  input: typedText,
  needs: ["show", RELATIONSHIP],
  async run(text, reading): Promise<Option[]> {
    const filter = { type: RELATIONSHIP, where: await reachOf(reading, "show", RELATIONSHIP) };
    const ruled = rulesOn(reading.world, "relationship").filter(({ name }) => containsText(name, text));
    return filterOf([...ruled.map(({ name }) => name), ...(await findValues(reading, filter, "kind", text, MOST_VALUES))]);
  },
});
