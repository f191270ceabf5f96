// One decision in process. Ambit's side starts from ids: finding the person's plan and the record is part of its time.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { importBundled } from "../../bin/setup/bundle.js";
import { installPeers } from "../peers/install.js";
import { median, takingTurns } from "./figures.js";
import { ACTION, BUNDLE, expectAgreement, ORDERS, OTHERS_BUNDLE, PERSON, TYPE } from "./workload.js";

const TURN_MS = 100;

/** Ambit's checker before and after the other people's rules are imported. */
async function checkers(data) {
  const ambit = await importBundled("bench", "bench/in-process.ts");
  rmSync(data, { recursive: true, force: true });
  return ambit.withInstallation({ data, ignoreDatabaseUrl: true }, async (operator) => {
    const made = [];
    for (const bundle of [BUNDLE, OTHERS_BUNDLE]) {
      await ambit.importBundle(operator, { document: bundle, apply: true });
      const snapshot = await ambit.snapshotNow(operator.store);
      await ambit.loadRecords(
        snapshot,
        TYPE,
        ORDERS.map(({ code }) => code),
      );
      const checker = ambit.checkerFor(ambit.situationOf(snapshot));
      made.push(({ code }) => checker({ person: PERSON, action: ACTION, type: TYPE, id: code }));
    }
    return made;
  });
}

/** The median of many short passes, which other programs on the machine disturb less than one long pass. */
const microsecondsEach = (decide) => () => {
  const passes = [];
  for (const end = performance.now() + TURN_MS; performance.now() < end;) {
    const start = performance.now();
    let allowed = 0;
    for (const order of ORDERS) if (decide(order)) allowed++;
    if (allowed > 0) passes.push(performance.now() - start);
  }
  return (1_000 * median(passes)) / ORDERS.length;
};

export async function measure({ folder }) {
  installPeers();
  const { PEERS } = await import("../peers/in-process.js");
  const [alone, amongOthers] = await checkers(join(folder, "decisions"));
  const sides = Object.entries({ Ambit: alone, "Ambit among others": amongOthers, ...PEERS });
  for (const [name, decide] of sides) expectAgreement(name, ORDERS.map(decide));

  const [ambit, crowded, ...times] = await takingTurns(
    sides.map(([, decide]) => microsecondsEach(decide)),
    { rounds: 15, warmUps: 2 },
  );
  const perSecond = (microseconds) => 1e6 / microseconds;
  return [
    ...Object.keys(PEERS).map((name, index) => ({
      work: "Decisions in process, 40 rules",
      unit: "/s",
      ambit: perSecond(ambit),
      beside: { name, value: perSecond(times[index]) },
      ...(name.startsWith("CASL") && { atLeast: 3 }),
    })),
    {
      work: "One of them, with 4,000 more rules of other people",
      unit: "µs",
      ambit: crowded,
      beside: { name: "without", value: ambit },
      atMost: 1.2,
    },
  ];
}
