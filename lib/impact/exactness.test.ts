import { expect, test } from "vitest";
import { toEntity } from "@/lib/engine/entity";
import { holds } from "@/lib/engine/holds";
import { planByPolicy } from "@/lib/engine/plan";
import { Dice, seeds } from "@/lib/engine/testing/random/dice";
import { DAYS } from "@/lib/engine/testing/random/facts";
import { firstFacts, firstPolicy, nextBundle, poolOf } from "@/lib/engine/testing/random/history";
import { Ledger } from "@/lib/engine/testing/reference/ledger";
import { importBundle } from "@/lib/exchange/import-bundle";
import { applyChanges } from "@/lib/policy/apply-changes";
import { Refusal } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import { findRecords } from "@/lib/store/find-records";
import { snapshotNow } from "@/lib/store/snapshot";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { abilitiesOf, namesOf } from "./abilities";
import { compareAccess } from "./compare-access";
import { outlookOf } from "./find-impact";

const lineOf = (...parts) => JSON.stringify(parts);

/** Everything that anyone may do, found one record at a time. */
async function everythingAllowed(snapshot, worlds) {
  const stored = await snapshot.db.record.groupBy({ by: ["type"] });
  const asks = [];
  for (const type of [...snapshot.world.types.values()].filter(
    ({ id, stored: is }) => !is || stored.some((each) => each.type === id),
  )) {
    const records = type.stored
      ? await findRecords(snapshot, { type: type.id, where: true })
      : namesOf(worlds, type).map((id) => toEntity(type.id, id, {}));
    for (const person of snapshot.world.people.keys())
      for (const ability of abilitiesOf(worlds, type)) asks.push({ ...ability, person, type: type.id, records });
  }
  const found = await decideEach(snapshot, asks, (situation, ask) => {
    const plan = planByPolicy(situation, ask);
    return ask.records
      .filter((record) => holds(plan, record, situation.lookup))
      .map(({ id }) => lineOf(ask.person, ask.type, ask.label, id));
  });
  return new Set(found.flat());
}

const seen = { changes: 0, edits: 0, days: 0, kinds: new Set() };

test.each(seeds(2))("the preview equals the real difference afterwards: seed %i", async (seed) => {
  const [dice, ledger] = [new Dice(seed), new Ledger(Date.parse(DAYS[0]))];
  const pool = poolOf(dice, ledger);
  const ambit = await openTestAmbit(DAYS[0]);
  async function write(bundle, apply) {
    const written = JSON.parse(JSON.stringify(bundle));
    await importBundle(ambit.operator, { document: { ambit: 1, ...written }, apply });
    ledger.write(written, apply);
  }
  const unlessRefused = (work) =>
    work.then(
      () => true,
      (error) => (error instanceof Refusal ? false : Promise.reject(error)),
    );

  async function compare(kind, before, after, carryOut) {
    const changes = await compareAccess(before, after, { withIds: true });
    if (!(await unlessRefused(carryOut()))) return;
    const real = await snapshotNow(ambit.store);
    const worlds = [before.world, real.world];
    const [had, has] = [await everythingAllowed(before, worlds), await everythingAllowed(real, worlds)];
    const told = (direction) =>
      changes
        .filter((change) => change.direction === direction)
        .flatMap(({ person, type, abilities, ids }) =>
          abilities.flatMap(({ label }) => ids.map((id) => lineOf(person, type, label, id))),
        );
    expect(told("gains").sort()).toEqual([...has].filter((line) => !had.has(line)).sort());
    expect(told("loses").sort()).toEqual([...had].filter((line) => !has.has(line)).sort());
    expect(changes.filter(({ count, ids }) => count !== ids.length)).toEqual([]);
    seen[kind] += Number(changes.length > 0);
    for (const { type } of changes) seen.kinds.add(real.world.types.get(type).governedBy);
  }
  async function preview(kind, proposal, carryOut) {
    const { before, after } = await outlookOf({ ...(await snapshotNow(ambit.store)), actor: ambit.operator.actor }, proposal);
    await compare(kind, before, after, carryOut);
  }
  const previewAndApply = () => preview("changes", {}, () => applyChanges(ambit.operator).then(() => ledger.applyAll()));
  function editOf() {
    const [type, field, refers] = dice.pick([
      ["group", "members", "user"],
      ["user", "roles", "role"],
      ["user", "department", "erp.department"],
    ]);
    const list = type === "user" ? "people" : "groups";
    const entry = dice.pick(ledger.facts[list]);
    const [old, next] = [[entry[field] ?? []].flat(), dice.some(pool.ids(refers), 0, field === "department" ? 1 : 3)];
    const edit = { type, field, ids: [entry.id], add: next, remove: old.filter((value) => !next.includes(value)) };
    return [edit, { [list]: [{ ...entry, [field]: field === "department" ? next[0] : next }] }];
  }

  await write(firstFacts(pool), true);
  await write({ settings: { enabled: true } }, true);
  await write(firstPolicy(pool, ledger.facts), false);
  await previewAndApply();
  for (const day of DAYS.slice(1, 6)) {
    for (let count = 0; count < 3; count++) await unlessRefused(write(nextBundle(pool, ledger), false));
    await previewAndApply();
    const [edit, bundle] = editOf();
    await preview("edits", { edits: [edit] }, () => write(bundle, false));
    const before = await snapshotNow(ambit.store);
    ambit.setClock(new Date((ledger.now = Date.parse(`${day}T12:00:00Z`))));
    await compare("days", before, await snapshotNow(ambit.store), async () => {});
  }
});

test.skipIf(process.env.AMBIT_SEEDS)("changes of each sort made a difference, under each kind of policy", () => {
  expect(Math.min(seen.changes, seen.edits, seen.days)).toBeGreaterThan(2);
  expect(seen.kinds.size).toBe(3);
});
