import { description, KEPT_BY_ORGANIZATION, organization, owner, resource, selfadmin, type Resource } from "./define";

export const PAYMENT_INSTRUMENT = "b2b.payment-instrument";

export const payment: Resource[] = [
  resource("payment-type", {
    label: "Payment type",
    fields: {
      parent: {
        label: "Subtype of",
        refers: "b2b.payment-type",
        needs: "read",
        help: "Visa, for example, is a subtype of Card.",
      },
      description,
      organization,
    },
    rows: KEPT_BY_ORGANIZATION,
  }),
  resource("payment-instrument", {
    label: "Payment instrument",
    fields: {
      code: { help: "A short name of your choice, such as VISA-1." },
      name: { label: "Label", help: "What you call it, such as Company Visa." },
      kind: { values: ["credit card", "purchasing card", "bank account"] },
      lastFour: { label: "Last four digits", help: "Only these four. A whole card number is never stored." },
      expires: { as: "date" },
      owner,
      organization: { ...organization, needs: "use" },
    },
    rows: {
      ...KEPT_BY_ORGANIZATION,
      "selfadmin-create": selfadmin(["create"], "own-organization"),
      selfadmin: selfadmin(["read", "update", "delete"], "owner"),
    },
  }),
  resource("payment-term", {
    label: "Payment term",
    fields: {
      netDays: { label: "Days to pay", as: "number" },
      discountPercent: { label: "Early discount (%)", as: "number" },
      discountDays: { label: "Days for the discount", as: "number" },
      description,
      owner: { ...owner, help: "Leave it empty to open the term to everyone in the organization." },
      organization,
    },
    rows: { ...KEPT_BY_ORGANIZATION, selfadmin: selfadmin(["read"], "system-own-or-organization") },
  }),
];
