import { CURRENCIES } from "./currencies";
import { createdFor, description, OFFERED_TO_OTHERS, organization, resource, validity, type Resource } from "./define";

export const pricing: Resource[] = [
  resource("price-list", {
    label: "Price list",
    fields: {
      currency: { values: CURRENCIES, help: "Changing it does not convert the prices." },
      status: { values: ["draft", "active", "archived"], help: "Only an active list gives prices." },
      ...validity,
      description,
      organization,
      createdFor: { ...createdFor, label: "Offered to" },
    },
    rows: OFFERED_TO_OTHERS,
  }),
  resource("price-adjustment", {
    label: "Price adjustment",
    fields: {
      kind: { values: ["percent", "amount"] },
      value: { as: "number", help: "Negative for a discount, such as -5. An amount is per unit." },
      currency: { values: CURRENCIES, help: "For an amount. It then adjusts only lists in this currency." },
      priceList: { refers: "b2b.price-list", needs: "read", help: "Leave it blank for every list." },
      item: { help: "An item's code, exactly as in the list. Leave it blank for every item." },
      ...validity,
      organization,
      createdFor: {
        ...createdFor,
        label: "Offered to",
        help: "It adjusts the prices of your lists for these organizations. Left blank, it adjusts only what your own organization sees.",
      },
    },
    rows: OFFERED_TO_OTHERS,
  }),
];
