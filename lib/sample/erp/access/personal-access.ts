import type { Permission } from "@/lib/engine/model";
import type { Calendar } from "../../calendar";
import { INGRID, RAVI } from "../actors";
import { all, among, assignedRule, between, documents } from "./define";
import type { PolicyEvent } from "./policy-steps";

/** Holiday covers, and other access for one person. */
export function personalAccess(calendar: Calendar): PolicyEvent[] {
  const give = (person: string, permission: Permission, first: number, last?: number) => {
    const period = { from: calendar.day(first), to: last === undefined ? undefined : calendar.day(last) };
    return {
      permissions: [{ ...permission, ...period }],
      authorizations: [{ person, version: 1, from: period.from, permissions: [{ id: permission.id, ...period }] }],
    };
  };
  const cover = (id: string, description: string, office: string): Permission =>
    assignedRule(id, "procurement", description, [among("modify", "purchaseOffice", office)], documents("purchase-order"));
  return [
    {
      on: -410,
      time: "09:44",
      by: RAVI,
      summary: "Gave Gareth Pryce the purchase contracts of the UK and the Americas",
      ...give(
        "E0009",
        assignedRule(
          "OVERSEAS-CONTRACTS",
          "procurement",
          "The lead buyer maintains the overseas contracts and price books",
          [all("modify")],
          { companies: { set: "OVERSEAS" }, ...documents("purchase-contract", "purchase-price-book") },
        ),
        -410,
      ),
    },
    {
      on: -368,
      time: "14:02",
      by: INGRID,
      summary: "Let Katarzyna Lis cover for Purchasing Zwolle for three weeks",
      ...give("E0016", cover("COVER-ZWOLLE", "Holiday cover for Pieter Hoekstra", "PUR-NL"), -364, -344),
    },
    {
      on: -124,
      time: "11:37",
      by: RAVI,
      summary: "Let Amara Okafor cover for Purchasing Opole for two weeks",
      ...give("E0003", cover("COVER-OPOLE", "Holiday cover for Katarzyna Lis", "PUR-PL"), -120, -107),
    },
    {
      on: -64,
      time: "10:21",
      by: INGRID,
      summary: "Let Marta Ferreira cover for Sales Dayton for four weeks",
      ...give(
        "E0018",
        assignedRule(
          "COVER-DAYTON-SALES",
          "sales",
          "Holiday cover for the sales office in Dayton",
          [among("modify", "salesOffice", "SAL-US")],
          documents("sales-quote", "sales-order"),
        ),
        -60,
        -33,
      ),
    },
    {
      on: -50,
      time: "08:56",
      by: RAVI,
      summary: "Expired COVER-DAYTON-SALES early, as the office is staffed again",
      mode: "merge",
      permissions: [{ id: "COVER-DAYTON-SALES", version: 1, expired: true }],
    },
    {
      on: -35,
      time: "15:13",
      by: INGRID,
      summary: "Let Samuel Adeyemi check the first fifty Zwolle sales orders, for a tax review",
      ...give(
        "E0019",
        assignedRule(
          "TAX-REVIEW",
          "sales",
          "The sales orders that the tax review has selected",
          [between("view", "salesOrder", "SO-110001", "SO-110050")],
          { companies: ["110"], ...documents("sales-order") },
        ),
        -35,
        6,
      ),
    },
    {
      on: -7,
      time: "13:29",
      by: RAVI,
      summary: "Let Liam Gallagher cover for Purchasing Dayton for two weeks",
      ...give("E0017", cover("COVER-DAYTON", "Holiday cover for the buyers in Dayton", "PUR-US"), -4, 10),
    },
  ];
}
