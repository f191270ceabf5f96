import Big from "big.js";
import type { Actor } from "@/lib/model/actor";
import { PRICE_ADJUSTMENT, PRICE_LIST, type PriceLine } from "@/lib/model/price-line";
import { OLIVIA } from "../b2b/customers";
import { importing, writing, type Timeline } from "../step";

const KATRIN: Actor = { kind: "person", id: "U0021", name: "Katrin Moser" };

/** Each family's unit, the price of its smallest size, and its sizes. */
const FAMILIES: [code: string, unit: string, price: string, sizes: number[]][] = [
  ["ANODE-ZN", "EA", "8.4", [50, 80, 100, 125]],
  ["BOLT-A4-M", "EA", "0.1875", [6, 8, 10, 12, 16]],
  ["HOSE-FUEL-", "M", "6.95", [8, 10, 13, 19]],
  ["PUMP-BILGE-", "EA", "412", [40, 65, 120]],
  ["VALVE-BALL-DN", "EA", "24.5", [15, 20, 25, 32, 40, 50]],
];

const BREAKS = { 1: "1", 10: "0.95", 100: "0.88" };

const linesOf = (list: string, factor: string, families = FAMILIES): PriceLine[] =>
  families.flatMap(([family, unit, first, sizes]) =>
    sizes.flatMap((size, position) =>
      Object.entries(BREAKS).map(([quantity, share]) => {
        const price = new Big(first).times(new Big("1.3").pow(position)).times(share).times(factor);
        return { list, item: `${family}${size}`, unit, quantity, price: price.round(new Big(first).lt(1) ? 4 : 2).toFixed() };
      }),
    ),
  );

const record = (type: string, organization: string, code: string, name: string, fields: object): object => ({
  ...{ type, id: `${organization}-${code}`, code, name },
  fields: { organization, ...fields },
});

/** Two organizations offer each other a list with the same code. */
export const pricingTimeline: Timeline = (calendar) => {
  const list = (organization: string, code: string, name: string, fields: object): object =>
    record(PRICE_LIST, organization, code, name, { currency: "EUR", status: "active", ...fields });
  const [current, next] = [
    { validFrom: calendar.day(-120), validTo: calendar.day(60) },
    { validFrom: calendar.day(61), status: "draft" },
  ];
  const adjustment = (organization: string, code: string, name: string, kind: string, value: string, fields: object): object =>
    record(PRICE_ADJUSTMENT, organization, code, name, { kind, value, ...fields });
  return [
    importing(calendar.at(-125, "10:15"), OLIVIA, "Imported the trade prices of Harbor Marine Supply", {
      records: [list("HARBOR", "TRADE", "Trade prices", { ...current, createdFor: ["ALPINE", "KESTREL"] })],
      priceLines: linesOf("HARBOR-TRADE", "1"),
    }),
    importing(calendar.at(-90, "14:30"), KATRIN, "Imported the partner prices of Alpine Process Engineering", {
      records: [
        list("ALPINE", "TRADE", "Pumps and valves for partners", {
          validFrom: calendar.day(-90),
          createdFor: ["HARBOR", "KESTREL"],
        }),
        adjustment("ALPINE", "PARTNER", "Partner discount", "percent", "-7.5", { createdFor: ["HARBOR"] }),
      ],
      priceLines: linesOf("ALPINE-TRADE", "0.92", FAMILIES.slice(3)),
    }),
    writing(
      calendar.at(-21, "09:05"),
      OLIVIA,
      "prices.edit",
      "Changed the zinc anodes' prices, and added a list and adjustments",
      {
        records: [
          list("HARBOR", "TRADE-NEXT", "Trade prices, next season", next),
          adjustment("HARBOR", "LOYALTY", "Loyalty discount", "percent", "-3", {
            priceList: "HARBOR-TRADE",
            createdFor: ["KESTREL"],
          }),
          adjustment("HARBOR", "FREIGHT", "Freight from Innsbruck", "amount", "1.25", {
            priceList: "ALPINE-TRADE",
            currency: "EUR",
          }),
        ],
        priceLines: [
          ...linesOf("HARBOR-TRADE", "1.06", [["ANODE-ZN", "EA", "8.4", [50, 80]]]),
          ...linesOf("HARBOR-TRADE-NEXT", "1.04"),
        ],
      },
    ),
  ];
};
