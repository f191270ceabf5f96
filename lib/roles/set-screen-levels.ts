import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { listInWords, SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { SCREEN_LEVELS, type Role, type ScreenLevel } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { demand } from "@/lib/guard/authorize";
import { command, query, type Reading } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { refuseProblems } from "@/lib/refusal";
import { findRole } from "./find-role";
import { lockedScreens, type LockedScreen } from "./screens";

const levelOf = (role: Role, { id }: LockedScreen): ScreenLevel | "" => entryOf(role.screens, id) ?? "";

const levelInWords = (level: ScreenLevel | ""): string => (level ? SCREEN_LEVEL_LABELS[level] : "Not set");

async function openRole(reading: Reading, id: string): Promise<Role> {
  const role = await findRole(reading, id);
  for (const action of ["update", "classify"]) await demand(reading, [action, "role", id]);
  return role;
}

export const showScreenLevelForm = query({
  input: z.object({ id: z.string() }),
  needs: ["update", "role"],
  async run({ id }, reading) {
    const role = await openRole(reading, id);
    const screens = lockedScreens(reading.world);
    const levels = Object.fromEntries(screens.map((screen) => [screen.key, levelOf(role, screen)]));
    return { id, name: role.name, screens, levels, revision: reading.revision };
  },
});

/** `levels` goes by each screen's key. An empty level is "not set"; a screen that is left out stays as it is. */
export const setScreenLevels = command({
  action: "role.set-screens",
  input: z.object({
    id: code,
    startedFrom,
    levels: z.record(z.string(), z.enum(["", ...SCREEN_LEVELS], "Choose a screen level.")),
  }),
  needs: ["update", "role"],
  async run({ id, startedFrom: revision, levels }, change) {
    const role = await openRole({ ...change.before, actor: change.actor }, id);
    const screens = lockedScreens(change.world);
    await refuseStale(
      change,
      revision,
      `the screen levels of ${role.name}`,
      ({ world }) => {
        const then = world.roles.get(id);
        return then && Object.fromEntries(screens.map((screen) => [screen.id, levelInWords(levelOf(then, screen))]));
      },
      (type) => screens.find((screen) => screen.id === type)!.label,
    );
    const unknown = Object.keys(levels).filter((key) => !screens.some((screen) => screen.key === key));
    refuseProblems(unknown.map((key) => ({ path: ["levels", key], message: `There is no screen "${key}".` })));

    const changes = screens.flatMap((screen) => {
      const level = entryOf(levels, screen.key);
      return level === undefined || level === levelOf(role, screen) ? [] : [{ screen, level }];
    });
    const merged = { ...role.screens, ...Object.fromEntries(changes.map(({ screen, level }) => [screen.id, level])) };
    const set = Object.fromEntries(Object.entries(merged).filter(([, level]) => level !== ""));
    await writeForm(change, { mode: "merge", roles: [{ id, screens: set }] });
    const words = changes.map(({ screen, level }) => `${screen.label} to ${levelInWords(level)}`);
    return {
      result: null,
      summary: changes.length ? `Set the screen levels of role ${role.name}: ${listInWords(words, "and")}` : null,
      details: { type: "role", id },
    };
  },
});
