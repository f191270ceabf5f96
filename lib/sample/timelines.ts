import { b2bTimeline } from "./b2b/timeline";
import { Calendar } from "./calendar";
import { erpTimeline } from "./erp/timeline";
import { plmTimeline } from "./plm/timeline";
import { pricingTimeline } from "./pricing/timeline";
import { shopsTimeline } from "./shops/timeline";
import type { Step, Timeline } from "./step";
import { tenancyTimeline } from "./tenancy/timeline";

/** Each area adds its timeline here, and its personas in personas.ts. */
const TIMELINES: readonly Timeline[] = [erpTimeline, b2bTimeline, shopsTimeline, tenancyTimeline, pricingTimeline, plmTimeline];

/** The history of all areas up to an instant, oldest first. Steps of one instant keep the order in which they are given. */
export function stepsUpTo(now: Date): Step[] {
  const calendar = new Calendar(now);
  return TIMELINES.flatMap((timeline) => timeline(calendar)).sort((a, b) => a.at.getTime() - b.at.getTime());
}
