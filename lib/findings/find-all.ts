import { cached } from "@/lib/engine/cached";
import type { Day, Person, World } from "@/lib/engine/model";
import { findSwitchesOff } from "@/lib/four-eyes/switches-off";
import type { Reading } from "@/lib/guard/use-case";
import { endingAccess, type Ending } from "@/lib/home/ending-access";
import { findEndless } from "./find-endless";
import { findLeavers } from "./find-leavers";
import { findUnheld } from "./find-unheld";
import { findUnmatched } from "./find-unmatched";
import type { Finding } from "./finding";
import { employeesByPermission } from "./live-policy";

/** What follows from one world on one day, and from the records of the revision that was last asked about. */
interface Known {
  day: Day;
  holders: Map<string, Person[]>;
  ending: Ending[];
  ofWorld: Finding[];
  ofRecords?: { revision: number; findings: Promise<Finding[]> };
}

const memoOf = cached<World, { known?: Known }>(() => ({}));

function knownOf({ world, day }: Reading): Known {
  const memo = memoOf(world);
  if (memo.known?.day === day) return memo.known;
  const [holders, ending] = [employeesByPermission(world, day), endingAccess(world, day)];
  const ofWorld = [
    ...findLeavers(world, day),
    ...findEndless(world, day),
    ...ending.map(({ lastDay, what, who, href }): Finding => ({
      kind: "ending",
      subject: what,
      detail: `Last day ${lastDay}, for ${who}.`,
      href,
    })),
    ...findUnheld(world, day, holders),
  ];
  return (memo.known = { day, holders, ending, ofWorld });
}

export const findEnding = (reading: Reading): Ending[] => knownOf(reading).ending;

/** Of the applied policy, today. They are the same for everyone who may see them, and are worked out once for a revision. */
export async function findAll(reading: Reading): Promise<Finding[]> {
  const known = knownOf(reading);
  if (known.ofRecords?.revision !== reading.revision) {
    known.ofRecords = { revision: reading.revision, findings: findUnmatched(reading, known.holders) };
    known.ofRecords.findings.catch(() => delete known.ofRecords);
  }
  const unmatched = await known.ofRecords.findings;
  const switches = (await findSwitchesOff(reading)).map(({ text, href }): Finding => ({
    kind: "fourEyes",
    subject: "Parameters",
    detail: text,
    href,
  }));
  return [...switches, ...known.ofWorld, ...unmatched];
}
