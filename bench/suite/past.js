// Check, list and who-can, now and a year back, as the API's use cases answer them. Each round asks about other people and records.
import assert from "node:assert/strict";
import { takingTurns, timed } from "./figures.js";
import { ORDER, orderId, personId, PERSONAS, upTo } from "./world/firm.js";
import { inInstallation, product } from "./world/product.js";

const VIEW = { action: "view", type: ORDER };

function questionsOf(operator) {
  return {
    check: async (at, pairs) =>
      (await product.checkAccess(operator, { questions: pairs.map((pair) => ({ ...VIEW, ...pair, at })) })).map(
        ({ allowed }) => allowed,
      ),
    list: async (at, person, limit) => (await product.findAllowedRecords(operator, { ...VIEW, person, limit, at })).ids,
    who: async (at, id) => (await product.findAllowedPeople(operator, { ...VIEW, id, at })).ids,
  };
}

/** The three questions must tell one story. Returns the buyer's orders. */
async function expectAgreement({ check, list, who }, firm, at) {
  const person = PERSONAS.buyer;
  const listed = new Set(await list(at, person));
  const ids = [...listed, ...upTo(2_000).map((index) => orderId(firm.orders - 1 - index * 47))];
  const pairs = ids.map((id) => ({ person, id }));
  assert.deepEqual(
    await check(at, pairs),
    ids.map((id) => listed.has(id)),
    "Check and list differ.",
  );

  const [people, allowed] = [upTo(firm.size.people).map(personId), await who(at, ids[0])];
  const answers = await check(
    at,
    people.map((each) => ({ person: each, id: ids[0] })),
  );
  assert.deepEqual(
    people.filter((_, index) => answers[index]),
    allowed,
    "Check and who-can differ.",
  );
  assert.ok(allowed.includes(person) && allowed.length < people.length);
  return listed;
}

export async function measure({ world }) {
  const { data, firm, daysBack } = await world();
  const yearBack = daysBack(365);
  const order = (round) => orderId(((round + 100) * 7_919) % firm.first.orders);
  const clerk = (round) => personId((((round + 100) * 50) % (firm.first.people - 50)) + 3);

  return inInstallation(data, async (operator) => {
    const questions = questionsOf(operator);
    const { check, list, who } = questions;
    await who(undefined, order(-99));
    const first = await timed(() => check(yearBack, [{ person: clerk(-99), id: order(-99) }]))();

    async function compare(work, ask, rounds) {
      // If both sides asked the same, the second would find in memory what the first had to read.
      const sides = [yearBack, undefined].map((at, side) => timed((round) => ask(at, 2 * round + side)));
      const [then, now] = await takingTurns(sides, { rounds, warmUps: 3 });
      return { work: `${work}, a year back`, unit: "ms", ambit: then, beside: { name: "now", value: now }, atMost: 2 };
    }
    const figures = [
      await compare("Check", (at, round) => check(at, [{ person: clerk(round), id: order(round) }]), 151),
      await compare("List of 50, broad access", (at) => list(at, PERSONAS.controller, 50), 51),
      await compare("Whole list, narrow access", (at, round) => list(at, clerk(round)), 15),
      await compare("Who can", (at, round) => who(at, order(round)), 7),
    ];

    const [then, now] = [await expectAgreement(questions, firm, yearBack), await expectAgreement(questions, firm, undefined)];
    assert.notDeepEqual(then, now, "The year has changed nothing.");
    const people = firm.size.people.toLocaleString("en");
    return [
      ...figures,
      { work: "The first question about a past day", note: "loads that day's directory and policy", unit: "ms", ambit: first },
      { work: `Who can act on one record, among ${people} people`, unit: "ms", ambit: figures.at(-1).beside.value, atMost: 200 },
    ];
  });
}
