import { FIRST_DAY, type Calendar } from "../../calendar";
import { INGRID, RAVI } from "../actors";
import { MERGER } from "../company";
import { GROUPS } from "../staff/jobs";
import { all, among, assignedRule, documents, own, policy } from "./define";
import { FIRST_PERMISSIONS, firstPermissionsOf, revised } from "./permissions";
import type { PolicyEvent } from "./policy-steps";

/** How the lasting permissions came to be, and what is about to change. */
export function standingPolicy(calendar: Calendar): PolicyEvent[] {
  const from = (day: number) => ({ from: calendar.workday(day) });
  const ofGroup = (group: string, version: number, day: number, ...added: string[]) => ({
    group,
    version,
    ...from(day),
    permissions: [...firstPermissionsOf(group), ...added],
  });
  return [
    {
      on: FIRST_DAY,
      time: "13:20",
      by: INGRID,
      summary: `Wrote ${FIRST_PERMISSIONS.length} roles and policies, and gave them to the employee groups`,
      permissions: FIRST_PERMISSIONS.map(([permission]) => ({ ...permission, ...from(FIRST_DAY) })),
      authorizations: Object.keys(GROUPS).map((group) => ofGroup(group, 1, FIRST_DAY)),
    },
    {
      on: -440,
      time: "10:12",
      by: RAVI,
      summary: "Added requests for quotation to BUYER, as version 2",
      permissions: [
        revised("BUYER", 2, {
          ...from(-440),
          ...documents("purchase-order", "request-for-quotation"),
          description: "Buyers work on the orders and requests for quotation of their own purchase office",
        }),
      ],
    },
    {
      on: -330,
      time: "14:41",
      by: INGRID,
      summary: "Closed confidential orders and export-controlled items to buyers, after an audit finding",
      permissions: [
        policy(
          "NO-CONFIDENTIAL",
          "procurement",
          "Confidential orders are closed to buyers, even in their own office",
          [among("none", "orderType", "Confidential")],
          { ...from(-330), ...documents("purchase-order") },
        ),
        policy(
          "NO-EXPORT-CONTROLLED",
          "item",
          "Export-controlled items need a licence",
          [among("none", "productType", "Export controlled")],
          from(-330),
        ),
      ],
      authorizations: [ofGroup("BUYERS", 2, -330, "NO-CONFIDENTIAL", "NO-EXPORT-CONTROLLED")],
    },
    {
      on: MERGER.on + 5,
      time: "09:18",
      by: RAVI,
      summary: "Let the former Duisburg buyers look up the closed office's orders",
      permissions: [
        assignedRule(
          "DUISBURG-ARCHIVE",
          "procurement",
          "The settled documents of Purchasing Duisburg, after the merger with Kassel",
          [among("view", "purchaseOffice", MERGER.closed)],
          { ...from(MERGER.on + 5), companies: ["120"] },
        ),
      ],
      authorizations: ["E0012", "E0013", "E0014"].map((person) => ({
        person,
        version: 1,
        ...from(MERGER.on + 5),
        permissions: ["DUISBURG-ARCHIVE"],
      })),
    },
    {
      on: -150,
      time: "11:05",
      by: INGRID,
      summary: "Let field representatives work on their deals too, as version 2 of SALES-REP",
      permissions: [
        revised("SALES-REP", 2, {
          ...from(-150),
          rules: [
            own("modify", "internalSalesRepresentative"),
            own("modify", "externalSalesRepresentative"),
            own("view", "salesOffice"),
          ],
        }),
      ],
    },
    {
      on: -24,
      time: "15:27",
      by: RAVI,
      summary: "Prepared version 2 of BILLING, which opens the other invoices for viewing from a later date",
      permissions: [
        revised("BILLING", 2, {
          from: calendar.day(30),
          description: "Accountants invoice for their own enterprise unit, and see the invoices of all others",
          rules: [own("modify", "enterpriseUnit"), all("view")],
        }),
      ],
    },
    {
      on: -12,
      time: "13:48",
      by: INGRID,
      summary: "Drafted version 3 of BUYER, in which buyers change only their own orders",
      permissions: [
        revised("BUYER", 3, {
          status: "draft",
          ...documents("purchase-order", "request-for-quotation"),
          description: "Buyers work on their own orders, and see the others of their purchase office",
          rules: [own("modify", "buyer"), own("view", "purchaseOffice")],
        }),
      ],
    },
    {
      on: -2,
      time: "10:34",
      by: RAVI,
      pending: true,
      summary: "Let clerks see every spare parts store, as version 2 of WAREHOUSE-CLERK",
      permissions: [
        revised("WAREHOUSE-CLERK", 2, {
          ...from(-2),
          description: "Clerks receive and ship at their own site, and see every spare parts store",
          rules: [own("modify", "enterpriseUnit"), among("view", "warehouseType", "Spare parts")],
        }),
      ],
    },
    {
      on: -1,
      time: "16:09",
      by: INGRID,
      pending: true,
      summary: "Gave Helen Castellano a view of the main factories' production",
      permissions: [
        assignedRule(
          "FACTORY-REVIEW",
          "production",
          "Production at the main factories, for the cost price review",
          [all("view")],
          { ...from(-1), companies: { set: "FACTORIES" } },
        ),
      ],
      authorizations: [{ person: "E0006", version: 1, ...from(-1), permissions: ["FACTORY-REVIEW"] }],
    },
  ];
}
