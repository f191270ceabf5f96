import { z } from "zod";
import type { RecordType } from "@/lib/engine/model";
import { mayEach } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { EXTERNAL_RIGHTS } from "@/lib/presets/shops/functions";
import { targetOf } from "@/lib/records/references";
import { titleOf } from "@/lib/records/stored-type";
import { Refusal } from "@/lib/refusal";
import { ownRights } from "@/lib/rights/own-rights";
import type { Verdict } from "@/lib/rights/rights-view";
import { countRecords, findRecords } from "@/lib/store/find-records";

const MOST_SHOPS = 24;

async function verdictsOn(reading: Reading, type: RecordType, id: string): Promise<Verdict[]> {
  const actions = EXTERNAL_RIGHTS.flatMap(([action, of]) => (of === type.id ? action : []));
  return (await ownRights(reading, type, id, actions)).groups.flatMap(({ verdicts }) => verdicts);
}

/** What the actor may have the shop system do: as a whole, and in each shop that they know, even one whose page is closed to them. */
export const showShopSystem = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    if (!(await mayEach(reading, EXTERNAL_RIGHTS)).includes(true))
      throw new Refusal("forbidden", "Your roles and shops give you none of the shop system's functions.");
    const [system, shop] = ["shop.system", "shop.shop"].map((id) => reading.world.types.get(id)!) as [RecordType, RecordType];
    const known = { type: shop.id, where: (await targetOf(reading, shop.id)).named };
    const shops = [];
    for (const each of await findRecords(reading, known, { sort: { field: "name" }, limit: MOST_SHOPS }))
      shops.push({ id: each.id, title: titleOf(each), verdicts: await verdictsOn(reading, shop, each.id) });
    return {
      system: await verdictsOn(reading, system, system.id),
      shops,
      more: (await countRecords(reading, known)) - shops.length,
    };
  },
});
