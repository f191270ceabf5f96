import { describe, expect, test } from "vitest";
import { check } from "@/lib/engine/decide";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { DAYS } from "@/lib/engine/testing/random/facts";
import { firstFacts, firstPolicy, nextBundle, poolOf } from "@/lib/engine/testing/random/history";
import { proposal, question } from "@/lib/engine/testing/random/questions";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { asked, situationOf } from "@/lib/engine/testing/situation";
import { FIRM, procurement } from "@/lib/timeline/testing/firm";
import { accountOf } from "./account";
import { MISS_KINDS } from "./miss";
import { verdictOn } from "./verdict";

test("a verdict equals the check, and can always be told and drawn", () => {
  const seen = new Set();
  for (const seed of seeds(4)) {
    const [dice, ledger] = [new Dice(seed), new Ledger(0)];
    const pool = poolOf(dice, ledger);
    const write = (bundle, apply = true) => ledger.write(JSON.parse(JSON.stringify({ ...bundle, remove: [] })), apply);
    write(firstFacts(pool));
    write(firstPolicy(pool, ledger.facts));
    for (let step = 0; step < 20; step++) write(nextBundle(pool, ledger), step < 12);
    const scene = { ...ledger.facts, day: dice.pick(DAYS) };
    const situation = situationOf(scene, scene.day);
    ledger.applyAll();
    const edited = situationOf(ledger.facts).world;
    for (const each of dice.times(400, 400, (index) => (index % 3 ? question : proposal)(pool, scene))) {
      const verdict = verdictOn(situation, edited, each);
      const account = JSON.stringify(accountOf(situation, verdict, each));
      const isSound =
        (verdict.kind === "allowed") === check(situation, each) &&
        (verdict.kind === "nothing-allows") === (verdict.deciding.length === 0) &&
        !/undefined|\[object/.test(account);
      if (!isSound) expect.fail(`Seed ${seed}: ${JSON.stringify(each)} is ${verdict.kind}: ${account}`);
      for (const { kind } of [verdict, ...verdict.misses]) seen.add(kind);
    }
  }
  expect([...seen].sort()).toEqual([...MISS_KINDS, "allowed", "forbidden", "nothing-allows", "unknown"].sort());
});

/** The firm with some more, explained. */
function explained(words, more = {}, pending = undefined) {
  const withMore = (extra) => ({
    ...FIRM,
    ...Object.fromEntries(Object.entries(extra).map(([key, list]) => [key, [...(FIRM[key] ?? []), ...list]])),
  });
  const situation = situationOf(withMore(more));
  const verdict = verdictOn(situation, pending ? situationOf(withMore(pending)).world : situation.world, asked(words));
  const account = accountOf(situation, verdict, asked(words), "2026-03-02");
  const chains = account.map(({ links }) => links.map(({ text, gap }) => (gap ? `${text} [${gap}]` : text)));
  return { kind: verdict.kind, misses: verdict.misses.map(({ kind, text }) => `${kind}: ${text}`), account, chains };
}

describe("data permissions", () => {
  const MODIFY = [{ level: "modify" }];
  const held = (permission, line = {}) => ({
    permissions: [permission],
    authorizations: [{ person: "cy", permissions: [{ id: permission.id, ...line }] }],
  });
  const closest = (...given) => explained("cy modify erp.purchase-order PO1", ...given).misses[0];

  test("the chain runs from the person to the value, each link as it was", () => {
    const { chains, account } = explained("ana modify erp.purchase-order PO1");
    expect(chains).toEqual([
      [
        "Ana Buyer",
        "Buyers",
        "Version 1",
        "BUYER version 1",
        "Modify purchase orders of the employee's own purchase office",
        "North (NORTH)",
      ],
    ]);
    expect(account[0].links.filter(({ href }) => !href.includes("at=2026-03-02"))).toEqual([]);
  });

  test("a lower level and a single value come close", () => {
    expect(explained("ben modify erp.purchase-order PO1")).toMatchObject({
      kind: "nothing-allows",
      misses: [
        expect.stringMatching(/^lower-level: Gives View, and this needs Modify/),
        expect.stringMatching(/^one-value: Fails only on purchase office, which is North/),
      ],
    });
  });

  test("so does a permission that ended, is to come, is a draft or waits for Apply", () => {
    expect(closest(held(procurement("X", MODIFY, { to: "2026-02-28" })))).toMatch(
      /X version 1 would allow it, but it ended on 2026-02-28$/,
    );
    expect(closest(held(procurement("X", MODIFY), { from: "2026-04-01" }))).toMatch(
      /its line in the authorization of Cy Support begins on 2026-04-01$/,
    );
    expect(closest(held(procurement("X", MODIFY, { status: "draft" })))).toMatch(/but it is still a draft$/);
    expect(closest({}, held(procurement("X", MODIFY)))).toMatch(/^pending: /);
    expect(closest(held(procurement("X", [{ level: "view" }], { to: "2026-02-28" })))).toBeUndefined();
  });

  test("No Permission forbids, and the rule that it overruled is named", () => {
    const more = {
      permissions: [procurement("NO", [{ level: "none" }])],
      authorizations: [{ person: "ana", permissions: ["NO"] }],
    };
    expect(explained("ana modify erp.purchase-order PO1", more)).toMatchObject({
      kind: "forbidden",
      misses: [expect.stringMatching(/^overruled: .*BUYER/)],
    });
  });

  test("a lower rule that displaces the default forbids nothing", () => {
    const situation = situationOf({ ...FIRM, settings: { processes: { procurement: { default: "modify" } } } });
    expect(verdictOn(situation, situation.world, asked("ben modify erp.purchase-order PO1")).kind).toBe("nothing-allows");
  });
});

describe("privilege tables", () => {
  test("the path leads from the product to the person", () => {
    const [{ links, trails }] = explained("tom update shop.product saw").account;
    expect(links.map(({ caption }) => caption).slice(0, 3)).toEqual(["Person", "Role", "Privilege table"]);
    expect(trails[0].stops.map(({ text }) => text)).toEqual(["Hand saw", "Saws", "Tools", "Tool Shed", "Tom Tools"]);
  });

  test("an unmet scope comes closer than a missing role", () => {
    expect(
      explained("tom update shop.product ball")
        .misses.map((miss) => miss.split(":")[0])
        .slice(0, 2),
    ).toEqual(["condition", "role"]);
  });
});

describe("lifecycles", () => {
  const grants = [
    { id: "g", type: "plm.object", record: "gear", grantor: "ben", grantee: { person: "ana" }, accesses: ["checkout"] },
  ];

  test("a grant's chain goes on through its grantor", () => {
    expect(explained("ana checkout plm.object gear", { grants }).chains.at(-1).slice(0, 5)).toEqual([
      "Ana Buyer",
      "Check out",
      "Ben Buyer",
      "The owners",
      "Draft",
    ]);
  });

  test("the grantor's mask lapses the grant, and forbids the grantee nothing", () => {
    const { kind, misses } = explained("ana checkout plm.object gear", {
      grants,
      masks: [{ person: "ben", accesses: ["grant"] }],
    });
    expect([kind, ...misses.map((miss) => miss.split(":")[0])]).toEqual([
      "nothing-allows",
      "lapsed-grant",
      "other-state",
      "not-named",
    ]);
  });

  test("one's own mask forbids", () => {
    expect(explained("ben modify plm.object gear", { masks: [{ person: "ben", accesses: ["read"] }] })).toMatchObject({
      kind: "forbidden",
      misses: [expect.stringMatching(/^overruled: .*state Draft, entry 1/)],
    });
  });
});
