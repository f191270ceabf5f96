import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { openParameters } from "./open-parameters";
import { parametersOf, subjectsOf } from "./parameters";
import { timeZoneOptions } from "./time-zones";

export const showParameters = query({
  input: z.object({}),
  needs: ["read", "console.settings"],
  async run(_input, reading) {
    const { world, revision } = reading;
    const [values, subjects] = [parametersOf(world), subjectsOf(world)];
    const mayChange = await may(reading, ["update", "console.settings"]);
    return {
      ...{ values, subjects, revision, mayChange },
      timeZones: mayChange ? timeZoneOptions(values.timeZone) : [],
      open: openParameters(values, subjects).map(({ text }) => text),
    };
  },
});
