import { expect, test } from "vitest";
import type { Version } from "../model";
import { scheduledVersionsSupersededBy, standingOf, versionInEffect } from "./versions";

const TODAY = "2026-03-02";

/** Given oldest first; returned newest first, as the world keeps them. */
const numbered = (...versions: Partial<Version>[]): Version[] =>
  versions.map((each, index): Version => ({ version: index + 1, status: "active", expired: false, ...each })).reverse();

test.each<[string, Partial<Version>[], string[]]>([
  ["both ends of a period count", [{ from: TODAY, to: TODAY }], ["in-effect"]],
  ["a draft supersedes nothing", [{}, { status: "draft" }], ["in-effect", "draft"]],
  ["a later version waits for its start", [{}, { from: "2026-03-03" }], ["in-effect", "scheduled"]],
  ["an ended version leaves nothing", [{}, { to: "2026-03-01" }], ["superseded", "ended"]],
  ["an expired version leaves nothing", [{}, { expired: true }], ["superseded", "expired"]],
  [
    "a higher version that starts sooner overtakes",
    [{ from: "2026-05-01" }, { from: "2026-04-01" }],
    ["superseded", "scheduled"],
  ],
])("%s", (_name, written, standings) => {
  const versions = numbered(...written);
  expect(versions.map((each) => standingOf(each, versions, TODAY)).reverse()).toEqual(standings);
  expect(versionInEffect(versions, TODAY)?.version ?? 0).toBe(standings.indexOf("in-effect") + 1);
});

test("activating a version supersedes the scheduled ones that start with it or later", () => {
  const versions = numbered({}, { from: "2026-04-01" }, { from: "2026-05-01" }, { status: "draft", from: "2026-05-01" });
  expect(scheduledVersionsSupersededBy(versions[0]!, versions, TODAY).map(({ version }) => version)).toEqual([3]);
});
