import { expect, test } from "vitest";
import { openTestAmbit } from "@/lib/testing/test-ambit";
import { holdersOn, periodsOf } from "./testing/periods";

/** In the order of time, as the clock of a store never runs back. The instants are those of the tz database. */
const DAYS = [
  ["has no midnight", "America/Havana", "2026-03-08", "2026-03-08T05:00Z", "2026-03-09T04:00Z"],
  ["has 23 hours", "Europe/Amsterdam", "2026-03-29", "2026-03-28T23:00Z", "2026-03-29T22:00Z"],
  ["has its last hour twice", "America/Santiago", "2026-04-04", "2026-04-04T03:00Z", "2026-04-05T04:00Z"],
  ["is off by 5:45", "Asia/Kathmandu", "2026-06-30", "2026-06-29T18:15Z", "2026-06-30T18:15Z"],
  ["begins at one", "America/Santiago", "2026-09-06", "2026-09-06T04:00Z", "2026-09-07T03:00Z"],
  ["has 23½ hours", "Australia/Lord_Howe", "2026-10-04", "2026-10-03T13:30Z", "2026-10-04T13:00Z"],
  ["has 25 hours", "Europe/Amsterdam", "2026-10-25", "2026-10-24T22:00Z", "2026-10-25T23:00Z"],
  ["has two midnights", "America/Havana", "2026-11-01", "2026-11-01T04:00Z", "2026-11-02T05:00Z"],
  ["is a leap day", "America/St_Johns", "2028-02-29", "2028-02-29T03:30Z", "2028-03-01T03:30Z"],
];

const HOUR = 3_600_000;

test("a period of one day holds from its first millisecond to its last: as a forecast, now, and afterwards", async () => {
  const ambit = await openTestAmbit();
  for (const [what, timeZone, day, ...bounds] of DAYS) {
    await ambit.load({ settings: { timeZone }, ...periodsOf(day) });
    const holders = holdersOn(day);
    const [start, end] = bounds.map(Date.parse);
    const instants = [start - 1, start, start + HOUR, end - HOUR, end - 1, end];

    async function expectAt(instant, at?) {
      const holds = instant >= start && instant < end;
      const answers = [await ambit.who("view erp.project P1", { at }), [], []];
      for (const person of holders) if (await ambit.allows(`${person} view erp.project P1`, { at })) answers[1].push(person);
      for (const person of holders) if ((await ambit.list(`${person} view erp.project`, { at })).length) answers[2].push(person);
      const when = `${day} ${what} in ${timeZone}: ${at ?? `now, ${new Date(instant).toISOString()}`}`;
      expect(answers, when).toEqual(Array(3).fill(holds ? holders : []));
    }
    async function expectWhenAsked() {
      for (const instant of [start - 1, start, end - 1, end]) await expectAt(instant, new Date(instant).toISOString());
      for (const at of [day, `${day}T00:00`, `${day}T23:59:59.999`]) await expectAt(start, at);
    }

    await expectWhenAsked();
    // Nothing is written in between, so only the day can end a plan that was kept.
    for (const instant of instants) {
      ambit.setClock(new Date(instant));
      await expectAt(instant);
    }
    await expectWhenAsked();
  }
});
