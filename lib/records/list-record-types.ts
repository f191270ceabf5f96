import { z } from "zod";
import { reachableTypes } from "@/lib/console/reachable";
import { indexBy } from "@/lib/engine/cached";
import { processLabel } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { query } from "@/lib/guard/use-case";
import { countRecords } from "@/lib/store/find-records";
import { followedType } from "./followers";
import { readReach, summaryOf } from "./stored-type";

const OTHER = "Other";

function headingOf(world: World, type: RecordType): string {
  const followed = followedType(world, type);
  return followed ? headingOf(world, followed) : type.process ? processLabel(world, type.process) : OTHER;
}

/** The types that the actor can reach, by process, each with how many of its records they may see. */
export const listRecordTypes = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const counted = [];
    for (const type of await reachableTypes(reading)) {
      const count = await countRecords(reading, { type: type.id, where: await readReach(reading, type) });
      counted.push({ ...summaryOf(type), count, heading: headingOf(reading.world, type) });
    }
    return [...indexBy(counted, ({ heading }) => [heading])]
      .map(([heading, types]) => ({ heading, types }))
      .sort((a, b) => Number(a.heading === OTHER) - Number(b.heading === OTHER) || a.heading.localeCompare(b.heading, "en"));
  },
});
