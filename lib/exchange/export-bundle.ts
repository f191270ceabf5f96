import { z } from "zod";
import { FORMAT, type Written } from "@/lib/bundle/bundle";
import { codeOf, isDirectoryType, nameOf } from "@/lib/engine/entity";
import type { Entity, Fields, RecordType } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { definitionOf, settingsOf } from "@/lib/engine/world";
import { query } from "@/lib/guard/use-case";
import { COLLECTION_NAMES, entriesOf } from "@/lib/model/collections";
import { PRICE_LIST } from "@/lib/model/price-line";
import { logEvent } from "@/lib/store/audit-log";
import { findRecordIds, findRecords } from "@/lib/store/find-records";
import { findLines } from "@/lib/store/price-lines";

function writtenRecord(type: RecordType, entity: Entity): Written {
  const { id, code, name, ...fields }: Fields = entity.fields;
  const written = Object.entries(fields).map(([field, values]) => [
    field,
    definitionOf(type, field)?.many || values.length > 1 ? values : values[0],
  ]);
  return { type: type.id, id: entity.id, code: codeOf(entity), name: nameOf(entity), fields: Object.fromEntries(written) };
}

/** The facts and the applied policy, in a stable order, as a bundle that imports back unchanged. */
export const exportBundle = query({
  input: z.object({}),
  needs: ["read", "console.exchange"],
  async run(_input, reading) {
    const { world, store, actor, revision } = reading;
    const { id, ...settings } = { id: undefined, ...settingsOf(world) };
    const bundle: Written = { ambit: FORMAT, settings };
    for (const name of COLLECTION_NAMES) {
      const entries = [...entriesOf(world, name)].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
      if (name !== "settings" && entries.length) bundle[name] = entries;
    }
    const records: Written[][] = [];
    for (const type of [...world.types.values()].sort((a, b) => compareText(a.id, b.id))) {
      if (!type.stored || isDirectoryType(type.id)) continue;
      records.push((await findRecords(reading, { type: type.id, where: true })).map((entity) => writtenRecord(type, entity)));
    }
    const lists = await findRecordIds(reading, { type: PRICE_LIST, where: true });
    const priceLines = (await findLines(reading, { lists })).map(({ since, ...line }) => line);
    await logEvent(store, { actor, action: "export", summary: "Exported everything as a bundle", details: { revision } });
    return { ...bundle, records: records.flat(), ...(priceLines.length > 0 && { priceLines }) };
  },
});
