import { z } from "zod";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import type { LifecycleState } from "@/lib/engine/lifecycles/model";
import { labelOf } from "@/lib/engine/lifecycles/words";
import type { Fields } from "@/lib/engine/model";
import { code, day, optional } from "@/lib/model/values";
import { refuseProblems } from "@/lib/refusal";
import { findLifecycle } from "./object-type";
import { operation, seenObject } from "./operation";
import { writePlannedDate } from "./planned-dates";

/** Signatures belong to one stay in one state. */
const entering = (state: LifecycleState): Fields => ({ state: [state.id], signed: [], rejected: [], overridden: [] });

const move = (action: "promote" | "demote", step: number, verb: string) =>
  operation(action, {
    input: seenObject,
    change(_input, { title, reading, stored }) {
      const { lifecycle, state } = stageOf(reading.world, stored)!;
      const next = lifecycle.states[lifecycle.states.indexOf(state) + step]!;
      return { fields: entering(next), summary: `${verb} ${title} from ${labelOf(state)} to ${labelOf(next)}` };
    },
  });

export const promoteObject = move("promote", 1, "Promoted");
export const demoteObject = move("demote", -1, "Demoted");

export const disableObject = operation("disable", {
  input: seenObject,
  change: (_input, { title }) => ({ fields: { disabled: ["true"] }, summary: `Disabled ${title}` }),
});

export const enableObject = operation("enable", {
  input: seenObject,
  change: (_input, { title }) => ({ fields: { disabled: [] }, summary: `Enabled ${title}` }),
});

/** It starts again in the first state. Any other would skip the new lifecycle's signatures. */
export const changeLifecycle = operation("changepolicy", {
  input: seenObject.extend({ lifecycle: code }),
  change({ lifecycle: id }, { title, reading, stored }) {
    const lifecycle = findLifecycle(reading.world, id);
    const isSame = stageOf(reading.world, stored)!.lifecycle === lifecycle;
    const fields = isSame ? {} : { lifecycle: [id], ...entering(lifecycle.states[0]!), schedule: [] };
    return { fields, summary: `Put ${title} under the lifecycle ${labelOf(lifecycle)}` };
  },
});

export const scheduleObject = operation("schedule", {
  input: seenObject.extend({ dates: z.array(z.object({ state: code, date: optional(day) })) }),
  watches: ["schedule"],
  change({ dates }, { title, reading, stored }) {
    const { states } = stageOf(reading.world, stored)!.lifecycle;
    const planned = states.flatMap((state) => {
      const index = dates.findIndex((each) => each.state === state.id);
      return dates[index]?.date ? [{ index, state, date: dates[index].date }] : [];
    });
    refuseProblems([
      ...dates.flatMap(({ state }, index) =>
        states.some(({ id }) => id === state) ? [] : { path: ["dates", index, "date"], message: `There is no state "${state}".` },
      ),
      ...planned.flatMap(({ index, date }, position) => {
        const before = planned[position - 1];
        const message =
          before && date < before.date && `This is before ${labelOf(before.state)}, which is planned for ${before.date}.`;
        return message ? { path: ["dates", index, "date"], message } : [];
      }),
    ]);
    const schedule = planned.map(({ state, date }) => writePlannedDate({ state: state.id, date }));
    return { fields: { schedule }, summary: `Scheduled ${title}` };
  },
});
