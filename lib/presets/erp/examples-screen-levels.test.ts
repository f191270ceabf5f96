import { describe, expect, test } from "vitest";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { documents, employees, followers, giving, on, writesIn } from "./testing/examples";

const SCREENS = ["none", "display", "print", "modify", "insert", "full"];
const DATA = ["none", "view", "use", "modify"];
const TYPES = ["erp.project", "erp.purchase-order", "erp.hours"];

const ambit = await openSharedTestAmbit();
const { creates, changes } = writesIn(ambit);

// A person for each cell of the tables, named by screen level and data level.
await ambit.load({
  companies: [{ id: "300" }],
  roles: SCREENS.map((id) => ({ id, screens: Object.fromEntries(TYPES.map((type) => [type, id])) })),
  people: employees(...SCREENS.flatMap((screen) => DATA.map((data) => ({ id: `${screen}/${data}`, roles: [screen] })))),
  groups: DATA.map((data) => ({ id: data, members: SCREENS.map((screen) => `${screen}/${data}`) })),
  records: [
    ...documents("project", { P: { program: "A" }, OTHER: {} }),
    ...documents("purchase-order", { P: {} }),
    ...followers("hours", { H: { project: "P" }, ELSEWHERE: { project: "OTHER" } }),
  ],
  ...giving(
    Object.fromEntries(
      DATA.map((level) => [`group:${level}`, { project: [on(level, "program", "A")], procurement: [{ level }] }]),
    ),
  ),
});

async function allowedAmong(answers: Record<string, Promise<boolean>>) {
  const allowed = await Promise.all(Object.values(answers));
  return Object.keys(answers)
    .filter((_action, index) => allowed[index])
    .join(" ");
}

describe.each(["erp.project", "erp.purchase-order"])("screen level by data level, for %s", (type) => {
  test.each([
    ["none", "none view use modify", ""],
    ["display", "none", ""],
    ["display", "view use modify", "view"],
    ["print", "none", ""],
    ["print", "view use modify", "view print"],
    ["modify", "none", ""],
    ["modify", "view use", "view print"],
    ["modify", "modify", "view print modify"],
    ["insert", "none", ""],
    ["insert", "view use", "view print"],
    ["insert", "modify", "view print modify create"],
    ["full", "none", ""],
    ["full", "view use", "view print"],
    // The source repeats "except delete" here, which would make Full the same as Insert. Its table for hours lets Full delete.
    ["full", "modify", "view print modify create delete"],
  ])("screen %s with data %s allows: %s", async (screen, levels, expected) => {
    for (const person of levels.split(" ").map((data) => `${screen}/${data}`)) {
      const may = (action: string) => ambit.allows(`${person} ${action} ${type} P`);
      const create = creates(`${person} ${type}`, { company: "300", ...(type === "erp.project" && { program: "A" }) });
      const answers = { view: may("view"), print: may("print"), modify: may("modify"), create, delete: may("delete") };
      expect(await allowedAmong(answers), person).toBe(expected);
    }
  });
});

describe("screen level for hours by data level on the project", () => {
  test.each([
    ["modify", "none", "view modify"],
    ["modify", "view", "view modify zoom"],
    ["modify", "use modify", "view modify zoom use"],
    ["insert", "none", "view modify create"],
    ["insert", "view", "view modify create zoom"],
    ["insert", "use modify", "view modify create zoom use"],
    ["full", "none", "view modify create delete"],
    ["full", "view", "view modify create delete zoom"],
    ["full", "use modify", "view modify create delete zoom use"],
  ])("screen %s with data %s allows: %s", async (screen, levels, expected) => {
    for (const person of levels.split(" ").map((data) => `${screen}/${data}`)) {
      const answers = {
        view: ambit.allows(`${person} view erp.hours H`),
        modify: changes(`${person} erp.hours H`, { hours: "8" }),
        create: creates(`${person} erp.hours`, { hours: "8" }),
        delete: ambit.allows(`${person} delete erp.hours H`),
        zoom: ambit.allows(`${person} view erp.project P`),
        use: changes(`${person} erp.hours ELSEWHERE`, { project: "P" }),
      };
      expect(await allowedAmong(answers), person).toBe(expected);
    }
  });
});
