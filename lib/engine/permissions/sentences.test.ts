import { expect, test } from "vitest";
import type { Rule } from "../model";
import { situationOf } from "../testing/situation";
import { companiesInWords, ruleInWords } from "./sentences";

const { world } = situationOf({ people: [{ id: "ana", name: "Ana Silva" }] });
const inWords = (rule: Partial<Rule>, documents = ["erp.purchase-order"]) =>
  ruleInWords(world, { process: "procurement", documents }, { level: "view", active: true, ...rule });

test.each<[Partial<Rule>, string]>([
  [{ level: "none" }, "No access to all purchase orders"],
  [{ level: "modify", attribute: "purchaseOffice", own: true }, "Modify purchase orders of the employee's own purchase office"],
  [{ attribute: "buyer", own: true }, "View purchase orders whose buyer is the employee"],
  [{ attribute: "buyer", values: ["ana", ""] }, "View purchase orders whose buyer is Ana Silva or blank"],
  [{ attribute: "buyer", values: [] }, "View purchase orders whose buyer is in an empty list"],
  [{ attribute: "purchaseOrder", from: "A", to: "C" }, "View purchase orders whose code is from A to C"],
  [{ attribute: "orderType", from: "A" }, "View purchase orders whose order type is A or after"],
  [{ attribute: "orderType", from: "" }, "View purchase orders whose order type is anything"],
  [{ attribute: "orderType", to: "" }, "View purchase orders whose order type is blank"],
])("%j reads as a sentence", (rule, sentence) => expect(inWords(rule)).toBe(sentence));

test("an empty choice says that it covers nothing", () => {
  expect(inWords({}, [])).toBe("View nothing, as no document is chosen");
  expect([undefined, [], ["1", "2"], { set: "EU" }, { to: "9" }].map(companiesInWords)).toEqual([
    "All companies",
    "No companies",
    "Companies 1 and 2",
    "Company set EU",
    "Companies up to 9",
  ]);
});
