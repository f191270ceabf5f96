import { z } from "zod";
import { countReachable } from "@/lib/console/reachable";
import { areaOf } from "@/lib/console/record-areas";
import { indexBy } from "@/lib/engine/cached";
import { processLabel } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { query } from "@/lib/guard/use-case";
import { B2B_SECTIONS } from "@/lib/presets/b2b/sections";
import { SHOP_FUNCTIONS } from "@/lib/presets/shops/functions";
import { followedType } from "./followers";
import { summaryOf } from "./stored-type";

const OTHER = "Other";

function headingOf(world: World, type: RecordType): string {
  const followed = followedType(world, type);
  if (followed) return headingOf(world, followed);
  if (type.process) return processLabel(world, type.process);
  const section =
    B2B_SECTIONS.find(({ tables }) => tables.includes(type.id)) ??
    SHOP_FUNCTIONS.find(({ functions }) => functions.some((each) => each.type === type.id));
  return section?.label ?? (areaOf(type).prefix ? areaOf(type).label : OTHER);
}

/** The types that the actor can reach, by process or section, each with how many of its records they may see. */
export const listRecordTypes = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const counted = (await countReachable(reading)).map(({ type, count }) => ({
      ...summaryOf(type),
      count,
      heading: headingOf(reading.world, type),
    }));
    return [...indexBy(counted, ({ heading }) => [heading])]
      .map(([heading, types]) => ({ heading, types }))
      .sort((a, b) => Number(a.heading === OTHER) - Number(b.heading === OTHER) || a.heading.localeCompare(b.heading, "en"));
  },
});
