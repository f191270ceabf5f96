import { expect, test } from "vitest";
import { dayOf, readInstant } from "./time";

test.each([
  ["2026-03-31", "UTC", "2026-03-31T23:59:59.999Z"],
  ["2026-03-29", "Europe/Amsterdam", "2026-03-29T21:59:59.999Z"],
  ["2026-03-31", "Pacific/Kiritimati", "2026-03-31T09:59:59.999Z"],
  ["2026-03-31", "Pacific/Pago_Pago", "2026-04-01T10:59:59.999Z"],
  // The clocks go back at midnight, so this day has its last hour twice.
  ["2026-04-04", "America/Santiago", "2026-04-05T03:59:59.999Z"],
  ["2026-10-25T02:30", "Europe/Amsterdam", "2026-10-25T00:30:00.000Z"],
  ["2026-10-25T03:00", "Europe/Amsterdam", "2026-10-25T02:00:00.000Z"],
  ["2026-04-04T23:30", "America/Santiago", "2026-04-05T02:30:00.000Z"],
  ["2026-11-01T00:30", "America/Havana", "2026-11-01T04:30:00.000Z"],
  // These three never show on a clock.
  ["2026-03-29T02:30", "Europe/Amsterdam", "2026-03-29T01:30:00.000Z"],
  ["2026-09-06T00:00", "America/Santiago", "2026-09-06T04:00:00.000Z"],
  ["2026-10-04T02:15", "Australia/Lord_Howe", "2026-10-03T15:45:00.000Z"],
  ["1000-01-01T00:00", "Etc/GMT-1", "0999-12-31T23:00:00.000Z"],
  ["2026-07-01T14:30", "Europe/Amsterdam", "2026-07-01T12:30:00.000Z"],
  ["2026-07-01 14:30:15.25", "Asia/Kolkata", "2026-07-01T09:00:15.250Z"],
  ["2026-07-01T14:30:00Z", "Europe/Amsterdam", "2026-07-01T14:30:00.000Z"],
  ["2026-07-01T14:30:00.123456-0500", "UTC", "2026-07-01T19:30:00.123Z"],
])("%s in %s is %s", (written, timeZone, instant) => {
  expect(readInstant(written, timeZone).toISOString()).toBe(instant);
});

test.each(["2026-02-30", "31/03/2026", "2026-03-31T24:00", "yesterday", "2026"])("%s is no time", (written) => {
  expect(() => readInstant(written, "UTC")).toThrow("is not a date or an instant");
});

test("an instant's day is that of the time zone", () => {
  expect(["UTC", "Asia/Tokyo"].map((zone) => dayOf(new Date("2026-12-31T15:00:00Z"), zone))).toEqual([
    "2026-12-31",
    "2027-01-01",
  ]);
});
