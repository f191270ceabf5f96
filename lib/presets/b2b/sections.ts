const section = (label: string, ...names: string[]): { label: string; tables: string[] } => ({
  label,
  tables: names.map((name) => `b2b.${name}`),
});

/** The 23 resource tables under their headings. `b2b.role`, which says who grants which role, is not one of them. */
export const B2B_SECTIONS: { label: string; tables: string[] }[] = [
  section("Membership", "organization", "organizational-unit", "user", "group", "location"),
  section("Accounting codes", "accounting-code-segment", "accounting-code-value"),
  section("Commodity codes", "commodity-code-segment", "commodity-code-value"),
  section("Business rules", "business-rule"),
  section("Additional information fields", "additional-field"),
  section("Units of measure", "system-unit-of-measure", "organization-unit-of-measure"),
  section("Pricing", "price-list", "price-adjustment"),
  section("Payment", "payment-type", "payment-instrument", "payment-term"),
  section("Approval", "approval-matrix", "approval-model", "approval-delegation-table", "approval-case"),
  section("Shipping", "shipping"),
];
