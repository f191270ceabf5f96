import { z } from "zod";
import { checkComingPeriod, checkProcesses } from "@/lib/editing/check-choices";
import { seen } from "@/lib/editing/refuse-unseen";
import type { Day, Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { firstDayOf } from "@/lib/model/periods";
import { code, orElse, period, setOf, text } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Cover } from "./carry-rules";

export const coverInput = z.object({
  standIn: orElse(text, ""),
  absent: orElse(text, ""),
  ...period,
  processes: orElse(setOf(code), []),
  highest: orElse(z.enum(["view", "use", "modify"]), "modify"),
  apply: orElse(z.boolean(), false),
  seen,
});

export type CoverInput = z.output<typeof coverInput>;

function faultOf(person: Person | undefined, day: Day, whenMissing: string): string | undefined {
  if (!person) return whenMissing;
  if (!person.employee) return `${person.name} is not an employee.`;
  if (person.disabled) return `${person.name} is disabled.`;
  return isActive(person, day) ? undefined : `${person.name} is not employed on ${day}.`;
}

/** The cover that a form asks for. Days that are past are left out, as nothing can be given for them. */
export function readCover({ world, day }: Snapshot, input: CoverInput): Cover {
  const [standIn, absent] = [world.people.get(input.standIn), world.people.get(input.absent)];
  const from = firstDayOf(input, day);
  const faults = {
    standIn:
      faultOf(standIn, from, "Choose who stands in.") ??
      (standIn === absent ? "Nobody can stand in for themselves. Choose someone else." : undefined),
    absent: faultOf(absent, from, "Choose who is away."),
    from: input.from ? undefined : "Give the first day.",
    to: input.to ? undefined : "Give the last day, so that the cover ends by itself.",
  };
  refuseProblems([
    ...Object.entries(faults).flatMap(([field, message]): Problem[] => (message ? [{ path: [field], message }] : [])),
    ...checkComingPeriod(input, day),
    ...checkProcesses(world, input.processes),
  ]);
  return {
    standIn: standIn!,
    absent: absent!,
    period: { from, to: input.to },
    processes: input.processes,
    highest: input.highest,
  };
}
