import { describe, expect, test } from "vitest";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { documents, employees, followers, giving, on, own, writesIn } from "./testing/examples";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
const { allows, list } = ambit;
const { creates, changes } = writesIn(ambit);

await ambit.load({
  companies: ["300", "301", "302", "575"].map((id) => ({ id })),
  people: employees("pia", "piet", "x", "y"),
  records: [
    ...followers("department", { NORTH: {}, SOUTH: {} }),
    ...documents("project", {
      BRIDGE: { projectManager: "pia", program: "INFRA" },
      DAM: { projectManager: "piet", program: "WATER" },
      INTERNAL: {},
    }),
    ...documents("requisition", { "REQ-X": { requester: "x" }, "REQ-Y": { requester: "y" } }),
    ...documents("purchase-order", { "PO-PIA": { buyer: "pia" }, "PO-PIET": { buyer: "piet" } }),
  ],
});

describe("kinds of authorization", () => {
  test("a cost engineer sees certain projects and uses certain projects", async () => {
    await ambit.load({
      people: employees("cost"),
      ...giving({ cost: { project: [on("view", "project", "BRIDGE"), on("use", "project", "DAM")] } }),
    });
    expect(await list("cost view erp.project")).toEqual(["BRIDGE", "DAM"]);
    expect(await list("cost use erp.project")).toEqual(["DAM"]);
    expect(await list("cost modify erp.project")).toEqual([]);
  });

  test("requesters view and modify only their own requisitions, but y stands in for x during a holiday", async () => {
    await ambit.load({
      groups: [{ id: "requesters", members: ["x", "y"] }],
      ...giving({ "group:requesters": { requisition: [own("modify", "requester")] } }),
    });
    const holiday = { kind: "assigned-rule", from: "2026-03-09", to: "2026-03-13" };
    await ambit.load(giving({ y: { requisition: [on("modify", "requester", "x")] } }, holiday));
    for (const action of ["view", "modify"]) {
      expect(await list(`x ${action} erp.requisition`, { at: "2026-03-09" })).toEqual(["REQ-X"]);
      for (const at of ["2026-03-08", "2026-03-14"]) expect(await list(`y ${action} erp.requisition`, { at })).toEqual(["REQ-Y"]);
      for (const at of ["2026-03-09", "2026-03-13"])
        expect(await list(`y ${action} erp.requisition`, { at })).toEqual(["REQ-X", "REQ-Y"]);
    }
  });

  test("hours are booked only on the projects of a given program", async () => {
    await ambit.load({
      roles: [{ id: "hours", screens: { "erp.hours": "insert" } }],
      people: employees({ id: "fitter", roles: ["hours"] }),
      ...giving({ fitter: { project: [on("use", "program", "INFRA")] } }),
    });
    expect(await creates("fitter erp.hours", { project: "BRIDGE" })).toBe(true);
    expect(await creates("fitter erp.hours", { project: "DAM" })).toBe(false);
  });

  test("one authorization role lets every project manager modify their own projects", async () => {
    await ambit.load({
      groups: [{ id: "managers", members: ["pia", "piet"] }],
      ...giving({ "group:managers": { project: [own("modify", "projectManager")] } }),
    });
    expect(await list("pia modify erp.project")).toEqual(["BRIDGE"]);
    expect(await list("piet modify erp.project")).toEqual(["DAM"]);
  });

  test("an authorization policy lets everyone use the internal project, whatever their role", async () => {
    await ambit.load({
      people: employees("cook", "lawyer"),
      groups: [{ id: "all", members: ["cook", "lawyer"] }],
      ...giving({ "group:all": { project: [on("use", "project", "INTERNAL")] } }, { kind: "policy" }),
    });
    for (const person of ["cook", "lawyer"]) expect(await list(`${person} use erp.project`)).toEqual(["INTERNAL"]);
    expect(await allows("cook modify erp.project INTERNAL")).toBe(false);
  });

  test("assigned rules open an absent colleague's projects and orders, and once expired are closed and read-only", async () => {
    const rules = { project: [on("modify", "projectManager", "pia")], procurement: [on("modify", "buyer", "pia")] };
    const cover = (more: object) => giving({ deputy: rules }, { kind: "assigned-rule", ...more });
    await ambit.load({ people: employees("deputy"), ...cover({}) });
    expect(await list("deputy modify erp.project")).toEqual(["BRIDGE"]);
    expect(await list("deputy modify erp.purchase-order")).toEqual(["PO-PIA"]);

    await ambit.load(cover({ expired: true }));
    expect(await list("deputy view erp.project")).toEqual([]);
    expect(await list("deputy view erp.purchase-order")).toEqual([]);
    const { problems } = await refusalOf(ambit.load(cover({ expired: true, description: "Renamed" })));
    expect(problems[0]).toMatch(/has expired, and is read-only/);
  });
});

test("companies 301, 302 and 575 use the set-up of company 300, each once it enforces it", async () => {
  await ambit.load({
    settings: { definitionCompany: "300" },
    companies: [{ id: "575", enforced: false }],
    people: employees("keeper"),
    records: ["301", "302", "575"].flatMap((company) =>
      documents("warehouse", { [`${company}-cold`]: { company, warehouseType: "Cold" }, [`${company}-dry`]: { company } }),
    ),
    ...giving({ keeper: { warehousing: [on("view", "warehouseType", "Cold")] } }),
  });
  expect(await list("keeper view erp.warehouse")).toEqual(["301-cold", "302-cold", "575-cold", "575-dry"]);
  await ambit.load({ companies: [{ id: "575", enforced: true }] });
  expect(await list("keeper view erp.warehouse")).toEqual(["301-cold", "302-cold", "575-cold"]);
});

test("a buyer's new order is open to the whole office at once, so a colleague can approve it", async () => {
  await ambit.load({
    people: employees({ id: "bea", department: "NORTH" }, { id: "bob", department: "NORTH" }, { id: "sue", department: "SOUTH" }),
    groups: [{ id: "buyers", members: ["bea", "bob", "sue"] }],
    ...giving({ "group:buyers": { procurement: [own("modify", "purchaseOffice")] } }),
  });
  await ambit.import({ records: documents("purchase-order", { FRESH: { purchaseOffice: "NORTH", buyer: "bea" } }) });
  expect(await ambit.who("approve erp.purchase-order FRESH")).toEqual(["bea", "bob"]);
  expect(await creates("bea erp.purchase-order", { company: "300", purchaseOffice: "NORTH" })).toBe(true);
  expect(await changes("bea erp.purchase-order FRESH", { purchaseOffice: "SOUTH" })).toBe(false);
});
