import { KEPT_BY_ORGANIZATION, organization, resource, type Resource } from "./define";

export const shipping: Resource = resource("shipping", {
  label: "Shipping method",
  fields: {
    carrier: {},
    service: { help: "The carrier's name for it, such as Next day." },
    transitDays: { label: "Days in transit", as: "number" },
    incoterm: { values: ["EXW", "FCA", "CPT", "CIP", "DAP", "DPU", "DDP", "FAS", "FOB", "CFR", "CIF"] },
    account: { label: "Account with the carrier" },
    organization,
  },
  rows: KEPT_BY_ORGANIZATION,
});
