import { z } from "zod";
import type { Bundle } from "@/lib/bundle/bundle";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { LEVELS, SCREEN_LEVELS, type World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { processSettings, settingsOf } from "@/lib/engine/world";
import { command } from "@/lib/guard/use-case";
import { differingKeys, isSame } from "@/lib/model/same";
import { code, orElse } from "@/lib/model/values";
import { Refusal, refuseProblems, type Problem } from "@/lib/refusal";
import { openingsBetween } from "./openings";
import { parametersOf, subjectsOf, type ParameterValues, type Subject, type Subjects } from "./parameters";
import { parametersInWords } from "./parameters-in-words";

const input = z.object({
  startedFrom,
  enabled: z.boolean(),
  processes: z.record(z.string(), z.object({ enabled: z.boolean(), default: z.enum(LEVELS) })),
  defaultScreenLevel: z.enum(SCREEN_LEVELS),
  definitionCompany: orElse(code, ""),
  enforced: z.record(z.string(), z.boolean()),
  buyerOnRequisitionLine: z.boolean(),
  fourEyes: z.boolean().optional(),
  timeZone: z.string().min(1, "Choose a time zone."),
  /** The ids of the openings that the person agreed to. */
  acknowledged: orElse(z.array(z.string()), []),
});

function unknownKeys(field: string, given: object, known: readonly Subject[], noun: string): Problem[] {
  const keys = new Set(known.map(({ key }) => key));
  const message = `The form names a ${noun} that does not exist. Open the page again.`;
  return Object.keys(given).some((key) => !keys.has(key)) ? [{ path: [field], message }] : [];
}

/** Processes and companies that stay as they are stay out of it. */
function bundleOf(world: World, { processes, enforced, ...settings }: ParameterValues, subjects: Subjects): Bundle {
  const changed = subjects.processes.flatMap(({ id, key }) => {
    const given = entryOf(processes, key);
    return given && !isSame(given, processSettings(world, id)) ? [[id, given]] : [];
  });
  return {
    mode: "merge",
    settings: { ...settings, processes: { ...settingsOf(world).processes, ...Object.fromEntries(changed) } },
    companies: subjects.companies.flatMap(({ id, key }) =>
      entryOf(enforced, key) === !world.companies.get(id)!.enforced ? [{ id, enforced: enforced[key] }] : [],
    ),
  };
}

/** Counts at once. Whatever opens data has to be acknowledged, each opening by itself. */
export const saveParameters = command({
  action: "settings.save",
  input,
  needs: ["update", "console.settings"],
  async run({ startedFrom: revision, acknowledged, ...given }, change) {
    const { world } = change.before;
    const values = { ...given, fourEyes: given.fourEyes ?? settingsOf(world).fourEyes };
    await refuseStale(change, revision, "the parameters", (then) => parametersInWords(then.world), String);
    const subjects = subjectsOf(world);
    refuseProblems([
      ...unknownKeys("processes", values.processes, subjects.processes, "process"),
      ...unknownKeys("enforced", values.enforced, subjects.companies, "company"),
    ]);
    const openings = openingsBetween(parametersOf(world), values, subjects);
    const unagreed = openings.filter(({ id }) => !acknowledged.includes(id));
    if (unagreed.length > 0) {
      const problems = [{ path: ["acknowledged"], message: "Confirm that you mean to open this data, or undo the change." }];
      throw new Refusal(
        "invalid",
        `Nothing was saved, as this opens data and was not confirmed. ${unagreed.map(({ text }) => text).join(" ")}`,
        problems,
      );
    }

    await writeForm(change, bundleOf(world, values, subjects));
    const [before, after] = [parametersInWords(world), parametersInWords(change.world)];
    const changes = differingKeys(before, after).map((name) => `${name} from ${before[name]} to ${after[name]}`);
    return {
      result: null,
      summary: changes.length ? `Changed the parameters: ${changes.join("; ")}` : null,
      details: { acknowledged: openings.map(({ text }) => text) },
    };
  },
});
