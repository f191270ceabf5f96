import { expect, test } from "vitest";
import { SHIPPED } from "@/lib/presets/shipped";
import { expressionInWords } from "./expression-in-words";

test.each([
  [{ person: "employee", in: ["true"] }, 'the person is marked as "Employee"'],
  [{ not: { person: "employee", in: ["true"] } }, 'the person is not marked as "Employee"'],
  [{ person: "employee", in: ["false"] }, 'the person is marked as not "Employee"'],
  [{ field: "manager.disabled", in: ["true"] }, `the record's manager is marked as "Disabled"`],
  [{ setting: "multiTenant", in: ["false"] }, "the setting multi tenant is off"],
  [{ field: "name", in: ["true"] }, `the record's name is "true"`],
])("%j reads: %s", (condition, words) => {
  expect(expressionInWords(SHIPPED, condition, { type: "group" })).toBe(words);
});
