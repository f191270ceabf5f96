import { randomUUID } from "node:crypto";
import { z } from "zod";
import { unchangedEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { periodInWords } from "@/lib/engine/labels";
import { ADMINISTRATION_KINDS, type AdministrationLine, type World } from "@/lib/engine/model";
import type { Right } from "@/lib/guard/authorize";
import { command, type Change } from "@/lib/guard/use-case";
import { checkPeriod, code, optional, period } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { canEnd, lineInWords } from "./line-words";

export const MAY_CHANGE_LINES: Right = ["update", "console.settings", "systemAdministration"];

export function findLine(world: World, id: string): AdministrationLine {
  const line = world.systemAdministration.get(id);
  if (!line) throw new Refusal("not-found", "There is no such System Administration line.");
  return line;
}

/** What ending or deleting a line does depends on what it says, so these too go by the line that was on the page. */
const seenLine = z.object({ id: code, startedFrom: startedFrom.optional() });

const unchangedLine = (change: Change, { id, startedFrom }: z.output<typeof seenLine>): Promise<AdministrationLine> =>
  unchangedEntry(change, "systemAdministration", { id }, startedFrom, "this line");

/** Without an id, the line is new. */
export const saveLine = command({
  action: "system-administration.save",
  input: z
    .object({
      id: optional(code),
      startedFrom,
      person: z.string().min(1, "Choose a person."),
      kind: z.enum(ADMINISTRATION_KINDS, "Choose a kind."),
      access: z.enum(["full", "none"], "Choose full access or no access."),
      active: z.boolean(),
      ...period,
    })
    .superRefine(checkPeriod),
  needs: MAY_CHANGE_LINES,
  async run({ id, startedFrom: revision, ...given }, change) {
    if (id !== undefined) await unchangedLine(change, { id, startedFrom: revision });
    const line = { ...given, id: id ?? randomUUID() };
    const { changed } = await writeForm(change, { systemAdministration: [line] });
    const terms = `${periodInWords(line).toLowerCase()}${line.active ? "" : ", not active"}`;
    const summary = `System Administration: ${id === undefined ? "added" : "changed"} the ${lineInWords(change.world, line)}, ${terms}`;
    return { result: { id: line.id }, summary: changed ? summary : null, details: { id: line.id } };
  },
});

/** A period holds for its whole last day, so ending a line now takes switching it off too. */
export const endLine = command({
  action: "system-administration.end",
  input: seenLine,
  needs: MAY_CHANGE_LINES,
  async run(seen, change) {
    const { world, day } = change;
    const line = await unchangedLine(change, seen);
    if (!canEnd(line, day)) throw new Refusal("conflict", "This line has already ended, or is not active.");
    const hasStarted = !line.from || line.from <= day;
    await writeForm(change, { systemAdministration: [{ ...line, active: false, to: hasStarted ? day : line.to }] });
    return { result: null, summary: `System Administration: ended the ${lineInWords(world, line)}`, details: { id: line.id } };
  },
});

export const deleteLine = command({
  action: "system-administration.delete",
  input: seenLine,
  needs: MAY_CHANGE_LINES,
  async run(seen, change) {
    const { id } = seen;
    const what = lineInWords(change.world, await unchangedLine(change, seen));
    await writeForm(change, { remove: [{ type: "systemAdministration", id }] });
    return { result: null, summary: `System Administration: deleted the ${what}`, details: { id } };
  },
});
