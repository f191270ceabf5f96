import type { RecordType } from "@/lib/engine/model";
import { dated, follower, items, oneOf, priced, projects, task, uses } from "./define";

const PARTNER: [string, string] = ["businessPartner", "business-partner"];
const USABLE_TRANSACTION_TYPE = { transactionType: "use" } as const;

/** Dealings that have no process of their own, so the business partner decides. */
export const partnerDetailTypes: RecordType[] = [
  follower("partner-agreement", PARTNER, "use", {
    other: {
      kind: oneOf("terms", "material-pricing", "landed-costs", "price-matrix", "purchase-catalog", "remittance"),
      items,
      projects,
      ...dated,
    },
  }),
  follower("delivery-schedule", PARTNER, "use", {
    other: { kind: oneOf("purchase", "sales"), items, ...dated },
    tasks: { release: task("Release", "use") },
  }),
  follower("vendor-rating", PARTNER, "modify", {
    other: { date: { as: "date" }, score: { as: "number" } },
    tasks: { process: task("Process questionnaires", "use") },
  }),
  follower("open-entry", PARTNER, "use", {
    plural: "Open entries",
    other: {
      kind: oneOf("invoice", "credit-note", "advance-payment", "unallocated-payment", "anticipated-payment"),
      transactionType: { ...uses("transaction-type"), required: true },
      ...priced,
    },
    tasks: {
      assign: task("Assign to an invoice", "use", USABLE_TRANSACTION_TYPE),
      "change-payment-status": task("Change payment status", "use", USABLE_TRANSACTION_TYPE),
      "print-reminder": task("Print reminder", "view"),
    },
  }),
];
