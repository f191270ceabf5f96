import { createdFor, currency, description, OFFERED_TO_OTHERS, organization, resource, validity, type Resource } from "./define";

export const pricing: Resource[] = [
  resource("price-list", {
    label: "Price list",
    fields: { currency, ...validity, description, organization, createdFor },
    rows: OFFERED_TO_OTHERS,
  }),
  resource("price-adjustment", {
    label: "Price adjustment",
    fields: { priceList: { refers: "b2b.price-list", needs: "read" }, ...validity, organization, createdFor },
    rows: OFFERED_TO_OTHERS,
  }),
];
