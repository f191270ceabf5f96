import { randomUUID } from "node:crypto";
import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { check } from "@/lib/engine/decide";
import { codeOf } from "@/lib/engine/entity";
import { countInWords } from "@/lib/engine/labels";
import { demand } from "@/lib/guard/authorize";
import { command } from "@/lib/guard/use-case";
import { recordHref } from "@/lib/links";
import { PRICE_LIST } from "@/lib/model/price-line";
import { code, optional, text } from "@/lib/model/values";
import { readRecord } from "@/lib/records/shown-fields";
import { decide } from "@/lib/store/decide";
import { copyLines } from "@/lib/store/price-lines";
import { findList, listType, ownOrganization } from "./price-list";

const trimmed = (typed: unknown): unknown => (typeof typed === "string" ? typed.trim() : typed);

/** A draft with the same lines, offered to nobody. It has the same owner if the actor may create lists there, and else is their own. */
export const duplicateList = command({
  action: "prices.duplicate",
  input: z.object({ id: z.string(), code: z.preprocess(trimmed, code), name: z.preprocess(trimmed, optional(text)).optional() }),
  needs: ["create", PRICE_LIST],
  async run(input, change) {
    const reading = { ...change.before, actor: change.actor };
    const { entity } = await readRecord(reading, listType(reading.world), await findList(reading, input.id));
    const { id: source, code, name, createdFor, ...copied } = entity.fields;
    const [id, own] = [randomUUID(), ownOrganization(reading)];
    const question = { person: change.actor.id, action: "create", type: PRICE_LIST, id, fields: copied };
    const keepsOwner = own === undefined || (await decide(reading, (situation) => check(situation, question)));
    const fields = { ...copied, ...(!keepsOwner && { organization: [own] }), status: ["draft"] };
    await writeForm(change, { records: [{ type: PRICE_LIST, id, code: input.code, name: input.name || input.code, fields }] });
    await demand(change, ["update", PRICE_LIST, id]);
    const lines = await copyLines(change, entity.id, id);
    return {
      result: { id, href: recordHref(PRICE_LIST, id) },
      summary: `Duplicated price list ${codeOf(entity)} as ${input.code}, with ${countInWords(lines, "line")}`,
      details: { type: PRICE_LIST, id, from: entity.id },
    };
  },
});
