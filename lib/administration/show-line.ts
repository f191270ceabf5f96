import { z } from "zod";
import { humanize, periodInWords } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { may, reachOf } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { personHref } from "@/lib/links";
import type { Option } from "@/lib/listing/listing";
import { findOptions, typedText } from "@/lib/records/search-options";
import { findLine, MAY_CHANGE_LINES } from "./change-lines";
import { ACCESS_CELLS, canEnd, countsCell, lineInWords } from "./line-words";

export interface PersonOption extends Option {
  employee: boolean;
}

function personOption(world: World, id: string): PersonOption {
  const { name, employee } = world.people.get(id)!;
  return { value: id, label: name, note: employee ? id : `${id} · not an employee`, employee };
}

export const showLine = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.settings"],
  async run({ id }, reading) {
    const { world, day, revision } = reading;
    const line = findLine(world, id);
    const person = personOption(world, line.person);
    return {
      ...{ line, person, revision },
      inWords: lineInWords(world, line),
      facts: [
        { label: "Person", value: { text: person.label, href: personHref(line.person) } },
        { label: "Kind", value: humanize(line.kind) },
        { label: "Access", value: ACCESS_CELLS[line.access] },
        { label: "Period", value: periodInWords(line) },
        { label: "Active", value: line.active ? "Yes" : "No" },
        { label: "Counts today", value: countsCell(world, line, day) },
      ],
      canEnd: canEnd(line, day),
      mayChange: await may(reading, MAY_CHANGE_LINES),
    };
  },
});

export const showNewLine = query({ input: z.object({}), needs: MAY_CHANGE_LINES, run: (_input, { revision }) => ({ revision }) });

export const searchLinePeople = query({
  input: typedText,
  needs: MAY_CHANGE_LINES,
  async run(text, reading) {
    const found = await findOptions(reading, "user", await reachOf(reading, "read", "user"), text);
    return found.map(({ value }) => personOption(reading.world, value));
  },
});
