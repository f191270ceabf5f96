// Decisions over HTTP, from a server that holds the whole world. Load, server and database share the machine.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installPeers } from "../peers/install.js";
import { takingTurns } from "./figures.js";
import { ambit, whileServing } from "./served.js";
import { ACTION, BUNDLE, EXPECTED, expectAgreement, ORDERS, PERSON, TYPE } from "./workload.js";
import { orderId, upTo } from "./world/firm.js";

const SECONDS = 2;
/** Several times what Ambit keeps in memory, so that going round them finds none there. */
const COLD_RECORDS = 64_000;

function ambitAt(url, key) {
  // Ambit holds these records, but is sent their fields as Cerbos is, and lays them over the stored ones.
  const resourceOf = ({ storedAs, byId, ...fields }) => ({
    type: TYPE,
    id: storedAs ?? fields.code,
    properties: byId ? undefined : fields,
  });
  return {
    asking: (orders) => ({
      url: `${url}/access/v1/evaluation${orders.length > 1 ? "s" : ""}`,
      headers: { authorization: `Bearer ${key}` },
      body: {
        subject: { type: "user", id: PERSON },
        action: { name: ACTION },
        ...(orders.length > 1
          ? { evaluations: orders.map((order) => ({ resource: resourceOf(order) })) }
          : { resource: resourceOf(orders[0]) }),
      },
    }),
    answersIn: (response) => (response.evaluations ?? [response]).map(({ decision }) => decision),
  };
}

const requestsOf = (engine, orders, size) =>
  upTo(orders.length / size).map((index) => engine.asking(orders.slice(index * size, (index + 1) * size)));

async function answersOf(engine, requests) {
  const answers = [];
  for (const { url, headers, body } of requests) {
    const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(body) });
    answers.push(...engine.answersIn(await response.json()));
  }
  return answers;
}

async function compare(engines, { work, orders, size, atLeast }) {
  const { rateOf } = await import("../peers/load.js");
  const sides = [];
  for (const [name, engine] of Object.entries(engines)) {
    const requests = requestsOf(engine, orders, size);
    expectAgreement(name, await answersOf(engine, requests.slice(0, ORDERS.length / size)), EXPECTED);
    sides.push(async () => size * (await rateOf(requests, SECONDS)));
  }
  const [ours, theirs] = await takingTurns(sides, { rounds: 3 });
  return { work, unit: "/s", ambit: ours, beside: { name: "Cerbos", value: theirs }, atLeast };
}

export async function measure({ folder, world }) {
  installPeers();
  const { startCerbos } = await import("../peers/cerbos.js");
  const { data, firm } = await world();
  const file = join(folder, "buyer.json");
  writeFileSync(file, JSON.stringify(BUNDLE));
  ambit(data, "import", file, "--apply");
  const key = ambit(data, "key", "create", `bench ${Date.now()}`, "--scopes", "decide").split("\n").at(-1);

  const hot = upTo(4 * ORDERS.length).map((index) => ORDERS[index % ORDERS.length]);
  // The hardest case: Ambit must fetch each record.
  const cold = upTo(COLD_RECORDS).map((index) => ({
    ...ORDERS[index % ORDERS.length],
    storedAs: orderId((index * 7_919) % firm.first.orders),
  }));
  const cases = [
    { work: "Single decisions over HTTP", orders: hot, size: 1, atLeast: 1 },
    { work: "Decisions over HTTP in batches of 50", orders: hot, size: 50, atLeast: 5 },
    { work: "The same, with Ambit sent only the records' ids", orders: hot.map((order) => ({ ...order, byId: true })), size: 50 },
    { work: "Single decisions, each on a record that is not in memory", orders: cold, size: 1 },
    { work: "The same in batches of 50", orders: cold, size: 50 },
  ];

  const cerbos = await startCerbos(folder);
  try {
    return await whileServing(data, async ({ url }) => {
      // Rendering a page switches on hooks that slow every promise, as in any server that people also use.
      await (await fetch(`${url}/sign-in`)).text();
      const figures = [];
      for (const each of cases) figures.push(await compare({ Ambit: ambitAt(url, key), Cerbos: cerbos }, each));
      return figures;
    });
  } finally {
    await cerbos.stop();
  }
}
