import { z } from "zod";
import { indexBy } from "@/lib/engine/cached";
import { all } from "@/lib/engine/condition";
import { scopeOf } from "@/lib/engine/entity";
import { query, type Reading } from "@/lib/guard/use-case";
import type { Option, Row } from "@/lib/listing/listing";
import { PRICE_ADJUSTMENT, PRICE_LIST } from "@/lib/model/price-line";
import { code, isDay, orElse, text } from "@/lib/model/values";
import { wordsOf } from "@/lib/records/record-search";
import { typedText } from "@/lib/records/search-options";
import { having, titleOf } from "@/lib/records/stored-type";
import { findRecordIds, findRecords } from "@/lib/store/find-records";
import { findDistinct, findLines } from "@/lib/store/price-lines";
import { buyerOptions, openTo } from "./buyers";
import { breakInWords, priceInSteps, type Quote } from "./price-in-steps";
import { MAY_READ_LISTS, ownerName, ownOrganization, standingOf, summaryOfList } from "./price-list";
import { readTypedNumber } from "./read-typed";
import { workOutPrice, type Purchase } from "./work-out-price";

const MOST_ITEMS = 50;
const MOST_RESULTS = 200;

/** Each list gives its own price, the buyer's own lists first. None is picked, so an unasked offer cannot displace another. */
async function findQuotes(reading: Reading, purchase: Purchase): Promise<{ quotes: Quote[]; passedOver: Row[]; more: number }> {
  const { world } = reading;
  const { buyer, item, day } = purchase;
  const lists = await findRecords(
    reading,
    { type: PRICE_LIST, where: await openTo(reading, PRICE_LIST, buyer) },
    { sort: { field: "code" } },
  );
  const lines = indexBy(await findLines(reading, { lists: lists.map(({ id }) => id), items: [item] }), ({ list }) => [list]);
  const where = all([await openTo(reading, PRICE_ADJUSTMENT, buyer), having(world, PRICE_ADJUSTMENT, "item", ["", item])]);
  const adjustments = indexBy(await findRecords(reading, { type: PRICE_ADJUSTMENT, where }), (each) => [scopeOf(each)]);

  const [quotes, passedOver]: [Quote[], Row[]] = [[], []];
  let more = 0;
  for (const list of lists.sort((a, b) => Number(scopeOf(b) === buyer) - Number(scopeOf(a) === buyer))) {
    const standing = standingOf(list, day);
    const candidates = [...new Set([scopeOf(list), buyer])].flatMap((owner) => adjustments.get(owner) ?? []);
    for (const breaks of indexBy(lines.get(list.id) ?? [], ({ unit }) => [unit]).values()) {
      if (quotes.length + passedOver.length === MOST_RESULTS) {
        more++;
        continue;
      }
      const worked = standing.tone === "good" ? workOutPrice(list, breaks, candidates, purchase) : undefined;
      const why = standing.tone === "good" ? `Its first break is at ${breakInWords(breaks[0]!)}` : standing;
      const cells = { list: titleOf(list), owner: ownerName(world, list), unit: breaks[0]!.unit, why };
      if (worked) quotes.push(priceInSteps(world, list, worked));
      else passedOver.push({ id: String(passedOver.length), href: summaryOfList(list).href, cells });
    }
  }
  return { quotes, passedOver, more };
}

/** What an item costs a buyer on a day, by the lists and adjustments as they are now. */
export const lookUpPrice = query({
  input: z.object({ item: orElse(text, ""), quantity: orElse(text, "1"), date: orElse(text, ""), buyer: orElse(code, "") }),
  needs: MAY_READ_LISTS,
  async run(given, reading) {
    const own = ownOrganization(reading) ?? "";
    const asked = { ...given, date: given.date || reading.day, buyer: given.buyer || own };
    const quantity = readTypedNumber(asked.quantity);
    const page = {
      asked,
      buyers: await buyerOptions(reading),
      isForOther: asked.buyer !== own,
      problem: undefined,
      answer: undefined,
    };
    if (typeof quantity !== "string") return { ...page, problem: `Quantity: ${quantity.problem}` };
    if (!isDay(asked.date)) return { ...page, problem: "Date: Write it as YYYY-MM-DD." };
    if (asked.item === "") return page;
    return { ...page, answer: await findQuotes(reading, { buyer: asked.buyer, item: asked.item, quantity, day: asked.date }) };
  },
});

/** What the look-up's picker offers. */
export const searchItems = query({
  input: z.object({ text: typedText, buyer: orElse(code, "") }),
  needs: MAY_READ_LISTS,
  async run({ text: typed, buyer }, reading): Promise<Option[]> {
    const where = await openTo(reading, PRICE_LIST, buyer || (ownOrganization(reading) ?? ""));
    const lists = await findRecordIds(reading, { type: PRICE_LIST, where });
    const items = await findDistinct(reading, { lists, words: wordsOf(typed) }, "item", MOST_ITEMS);
    return items.map((item) => ({ value: item, label: item }));
  },
});
