import type { Duty, DutyRule } from "@/lib/engine/duties";
import type { Preset } from "./preset";

const duty = (action: string, type: string): Duty => ({ action, type });

const PARTNERS = duty("modify", "erp.business-partner");

const rules: Omit<DutyRule, "active">[] = [
  {
    id: "supplier-and-order",
    name: "Maintain suppliers, and approve their orders",
    risk: "One person could set up a supplier of their own and order from it.",
    first: PARTNERS,
    second: duty("approve", "erp.purchase-order"),
    through: "businessPartner",
  },
  {
    id: "supplier-and-invoice",
    name: "Maintain suppliers, and change their invoices",
    risk: "One person could change a supplier's bank details and enter an invoice for it.",
    first: PARTNERS,
    second: duty("modify", "erp.purchase-invoice"),
    through: "businessPartner",
  },
  {
    id: "order-and-receipt",
    name: "Approve purchase orders, and receive goods",
    risk: "One person could confirm the receipt of goods that never came.",
    first: duty("approve", "erp.purchase-order"),
    second: duty("receive", "erp.warehouse-order"),
  },
  {
    id: "customer-and-credit",
    name: "Maintain customers, and credit their invoices",
    risk: "One person could divert a payment and hide it with a credit note.",
    first: PARTNERS,
    second: duty("credit", "erp.invoice"),
    through: "businessPartner",
  },
  {
    id: "policy-and-suppliers",
    name: "Apply policy, and maintain business partners",
    risk: "One person could give themselves any other duty, use it and take it away again.",
    first: duty("apply", "console.policy"),
    second: PARTNERS,
  },
];

/** The classic pairs of duties that auditors expect to be kept apart. */
export const duties: Preset = { dutyRules: rules.map((rule) => ({ ...rule, active: true })) };
