import type { Named } from "@/lib/engine/model";
import type { Ability } from "@/lib/impact/abilities";
import type { AccessEvent } from "./event";
import type { RecordStory } from "./follow-record";
import type { Span } from "./span";

/** A time in which one person had an ability without a break. Without an event, an end is the span's own. */
export interface Interval {
  person: Named;
  from: Date;
  /** With `ended`, the first instant without it. */
  until: Date;
  began?: AccessEvent;
  ended?: AccessEvent;
}

export function intervalsOf({ first, start, end }: Span, { atFirst, events }: RecordStory, ability: Ability): Interval[] {
  const intervals: Interval[] = [];
  const open = new Map<string, Interval>();
  function begin(person: Named, began?: AccessEvent): void {
    intervals.push({ person, from: began?.instant ?? first, until: end.instant, began });
    open.set(person.id, intervals.at(-1)!);
  }
  for (const [id, abilities] of atFirst) {
    if (abilities.includes(ability)) begin({ id, name: (end.world.people.get(id) ?? start.world.people.get(id))!.name });
  }
  for (const event of events.filter(({ abilities }) => abilities.includes(ability))) {
    if (event.direction === "gains") begin(event.person, event);
    else Object.assign(open.get(event.person.id)!, { until: event.instant, ended: event });
  }
  // What ended at the very first instant was never held within.
  return intervals.filter(({ began, ended }) => began || !ended || ended.instant > first);
}

const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1_000],
] as const;

/** In its two largest units: "3 days 4 hours", "10 minutes". */
export function durationInWords({ from, until, ended }: Interval): string {
  let rest = until.getTime() - from.getTime() + (ended ? 0 : 1);
  const parts = UNITS.map(([unit, length]) => {
    const count = Math.floor(rest / length);
    rest -= count * length;
    return count ? `${count.toLocaleString("en")} ${unit}${count === 1 ? "" : "s"}` : "";
  });
  const largest = parts.findIndex(Boolean);
  return largest < 0
    ? "Under a second"
    : parts
        .slice(largest, largest + 2)
        .join(" ")
        .trim();
}
