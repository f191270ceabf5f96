import type { Day } from "@/lib/engine/model";
import { addDays, dayOf, readInstant } from "@/lib/model/time";

export const TIME_ZONE = "Europe/Amsterdam";

/** Days are counted from the one on which the sample is installed: 0 is that day, and this is 18 months earlier. */
export const FIRST_DAY = -548;

const MINUTE_IN_MS = 60_000;
const DAY_IN_MS = 86_400_000;

export class Calendar {
  private readonly today: Day;

  constructor(private readonly now: Date) {
    this.today = dayOf(now, TIME_ZONE);
  }

  day(offset: number): Day {
    return addDays(this.today, offset);
  }

  /** What would have happened in a past weekend happened on the Friday before it. */
  workday(offset: number): Day {
    const sinceFriday = (new Date(this.day(offset)).getUTCDay() + 2) % 7;
    return this.day(offset < 0 && sinceFriday <= 2 ? offset - sinceFriday : offset);
  }

  /** A local time on a workday, and always before now. */
  at(offset: number, time: string): Date {
    const instant = readInstant(`${this.workday(offset)}T${time}`, TIME_ZONE);
    return new Date(Math.min(instant.getTime(), this.now.getTime() - MINUTE_IN_MS));
  }

  /** The latest 15 April that is a month or more ago. */
  get lastSpring(): number {
    const year = Number(this.today.slice(0, 4));
    const offsetIn = (each: number): number => (Date.parse(`${each}-04-15`) - Date.parse(this.today)) / DAY_IN_MS;
    return offsetIn(year) <= -30 ? offsetIn(year) : offsetIn(year - 1);
  }
}
