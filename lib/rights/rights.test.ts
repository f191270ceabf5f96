import { describe, expect, test } from "vitest";
import { whoCan } from "@/lib/audit/list-who-can";
import { showConsole } from "@/lib/console/show-console";
import { cellInWords } from "@/lib/listing/listing";
import { market } from "@/lib/presets/shops/testing/market";
import { showRecord } from "@/lib/records/show-record";
import { showShopSystem } from "@/lib/shops/show-shop-system";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";

const ambit = await openSharedTestAmbit("2026-03-02T09:00:00Z");
await ambit.load({
  ...market,
  people: [
    ...market.people,
    { id: "audrey", roles: ["auditor"] },
    { id: "sven", shops: ["S2"], roles: ["ROLE_SMCALLCENTERLOGINSF"] },
  ],
});

const rightsOn = async (person, type, id) => (await showRecord(ambit.as(person), { type, id })).rights;
const drawn = ({ trails }) => trails.map(({ stops }) => stops.map(({ caption, text }) => `${caption}: ${text}`).join(" > "));
const said = (verdicts) => Object.fromEntries(verdicts.map(({ label, allowed, notes }) => [label, allowed || notes.join(" ")]));

describe("on a record's own page", () => {
  test("the inference is drawn from the product to the manager", async () => {
    const rights = await rightsOn("tom", "shop.product", "saw");
    expect(drawn(rights)).toEqual(["Product: Hand saw > Category: Saws > Parent: Tools > Shop: Tool Shed > You: Tom Tools"]);
    expect(rights.grounds).toEqual(["As Shop admin: in a category of your own shop"]);
    expect(drawn(await rightsOn("mia", "shop.product", "kit"))).toHaveLength(2);
    expect(await rightsOn("root", "shop.product", "saw")).toMatchObject({
      trails: [],
      grounds: ["Allowed to Shop system admin"],
    });
  });

  test("a path names nothing that the person could not learn otherwise", async () => {
    await ambit.load({
      roles: [{ id: "pricer" }],
      people: [{ id: "pia", shops: ["S1"], roles: ["pricer"] }],
      privilegeTables: [
        { id: "own", type: "shop.price", rows: [{ roles: ["pricer"], actions: ["read"], when: "linked-product-access" }] },
      ],
    });
    expect(drawn(await rightsOn("pia", "shop.price", "P1"))).toEqual([
      "SKU price: P1 > Product: saw > Category: Not yours to see > Parent: Not yours to see > Shop: Tool Shed > You: pia",
    ]);
  });

  test("the shop system's functions are allowed or not, with the reason", async () => {
    const { groups } = await rightsOn("abe", "shop.order", "O1");
    expect(groups.map(({ title }) => title)).toEqual(["Actions", "Functions"]);
    expect(said(groups[1].verdicts)).toMatchObject({
      "Approve an order": true,
      "Confirm an offline order":
        "Needs the role Shop system admin, Shop admin, Call centre operator or Call centre: order confirmation.",
    });
    const customer = await rightsOn("tom", "shop.customer", "C1");
    expect(said(customer.groups[1].verdicts)["Reset a customer's password"]).toBe(true);
  });

  test("a field under its own right is shown only with that right", async () => {
    const labels = async (person, type, id) =>
      (await showRecord(ambit.as(person), { type, id })).details.map(({ label }) => label);
    expect(await labels("tom", "shop.shop", "S1")).toEqual(["Code", "Currencies", "Countries", "URLs", "Description"]);
    expect(await labels("will", "shop.shop", "S1")).toEqual(["Code", "Currencies", "Countries", "Description"]);
    expect(await labels("mia", "shop.customer", "C1")).not.toContain("Address book");
  });
});

test("the shop system's page answers for the system, and for shops whose own page is closed", async () => {
  const own = await showShopSystem(ambit.as("tom"));
  expect(said(own.system)).toMatchObject({ Reindex: true, "Run SQL": "Needs the role Shop system admin." });
  const { shops } = await showShopSystem(ambit.as("sven"));
  expect(shops.map(({ title, verdicts }) => [title, said(verdicts)["Log in to the storefront"]])).toEqual([["Toy Box", true]]);
  expect((await refusalOf(showShopSystem(ambit.as("audrey")))).code).toBe("forbidden");
  const isOffered = async (person) => JSON.stringify(await showConsole(ambit.as(person))).includes("/shop-system");
  expect([await isOffered("sven"), await isOffered("tom"), await isOffered("audrey")]).toEqual([true, true, false]);
});

describe("Who Can", () => {
  const ask = (parameters) => whoCan.show(ambit.as("audrey"), { type: "shop.product", record: "saw", ...parameters });
  const rowsOf = ({ listing }) =>
    Object.fromEntries(
      listing.rows.map(({ id, cells }) => [id, listing.columns.slice(1, -1).map((column) => cellInWords(cells[column.id]))]),
    );

  test("lists people with their actions, why, and the path", async () => {
    const report = await ask({});
    expect(report.statement).toMatchObject({
      question: "Who can act on product saw (Hand saw)?",
      answer: "4 people can act on it.",
    });
    expect(report.statement.subject.facts.map(([label]) => label)).toEqual(["Code", "Name", "Categories"]);
    expect(rowsOf(report).will).toEqual([
      "Read",
      "Allowed to Warehouse manager, as “In a category of an own shop” holds (Table shops.product, row 2)",
      "Hand saw → Saws → Tools → Tool Shed → Will Warehouse",
    ]);
    expect(rowsOf(report).tom[1]).toMatch(/row 2; .*row 4\)$/);
    expect(Object.keys(rowsOf(await ask({ "f.actions": "Delete" })))).toEqual(["mia", "root", "tom"]);
  });

  test("tells why one person cannot: where the path ends, or the role that is missing", async () => {
    expect(rowsOf(await ask({ person: "tess" })).read).toEqual([
      "Not allowed",
      "Allowed to Shop admin only where “In a category of an own shop” holds (Table shops.product, row 2)",
      "Hand saw → Saws → Tools → Tool Shed, not linked with Tess Toys",
    ]);
    const customer = await ask({ type: "shop.customer", record: "C1", person: "abe" });
    expect(rowsOf(customer)["log-in-on-behalf"][1]).toBe("Also needs the role Call centre: storefront login");
  });

  test("answers for an unstored type, and for a date as it would have then", async () => {
    expect(rowsOf(await ask({ type: "shop.system", record: undefined })).cora[0]).toBe("Reindex");
    ambit.setClock("2026-03-04T09:00:00Z");
    await ambit.import({ mode: "merge", records: [{ type: "shop.category", id: "saws", fields: { parent: "toys" } }] });
    expect(Object.keys(rowsOf(await ask({})))).toEqual(["mia", "root", "tess"]);
    expect(rowsOf(await ask({ at: "2026-03-03" })).tom[2]).toBe("Hand saw → Saws → Tools → Tool Shed → Tom Tools");
    expect((await ask({ at: "2026-03-01" })).statement.answer).toMatch(/before history begins/);
    expect((await ask({ record: "nothing" })).statement.answer).toMatch(/does not exist/);
  });

  test("answers for the records of organizations and of lifecycles too", async () => {
    await ambit.load({
      organizations: [{ id: "acme", name: "Acme" }],
      people: [
        { id: "ann", organization: "acme", roles: ["orgadmin"] },
        { id: "eng", employee: true },
      ],
      lifecycles: [{ id: "part", states: [{ id: "draft", entries: [{ who: "owner", accesses: ["show", "read"] }] }] }],
      records: [
        { type: "b2b.location", id: "dock", fields: { organization: "acme" } },
        { type: "plm.object", id: "frame", fields: { lifecycle: "part", state: "draft", owner: "eng" } },
        { type: "plm.object", id: "bolt", fields: { lifecycle: "part", state: "draft", owner: "ann", inheritsFrom: "frame" } },
      ],
    });
    expect(rowsOf(await ask({ type: "b2b.location", record: "dock" })).ann[2]).toBe("dock → Acme → ann");
    const bolt = await ask({ type: "plm.object", record: "bolt" });
    expect(rowsOf(bolt).eng).toEqual([
      "Show; Read",
      "Allowed to the owners in the state Draft (Lifecycle Part, entry 1); eng owns the object, or one that it inherits from",
      "bolt → frame → eng",
    ]);
  });

  test("is exported with its question, and is for auditors and administrators only", async () => {
    const { bytes } = await whoCan.download(ambit.as("audrey"), { type: "shop.product", record: "ball", format: "csv" });
    expect(new TextDecoder().decode(bytes)).toMatch(/Who can act on product ball[^]*Beach ball → Toys → Toy Box → Tess Toys/);
    expect((await refusalOf(whoCan.show(ambit.as("root"), {}))).code).toBe("forbidden");
    expect((await refusalOf(ask({ type: "erp.project" }))).code).toBe("invalid");
  });
});
