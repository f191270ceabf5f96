import { z } from "zod";
import { processLabel } from "@/lib/engine/labels";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { containsText } from "@/lib/listing/list-rows";
import { TEMPLATES } from "./catalog";
import { AREAS, type Template } from "./template";

const isAbout = (text: string, words: readonly string[]): boolean => words.every((word) => containsText(text, word));

const headOf = ({ name, area, purpose }: Template): string => `${name} ${area} ${purpose}`;

/** The gallery. A search also finds a role by one of its tasks, and then says which. */
export const listTemplates = query({
  input: z.object({ search: z.string().max(200).catch("") }),
  needs: ["read", "console.policy"],
  async run({ search }, reading) {
    const words = search.split(/\s+/).filter(Boolean);
    const cards = TEMPLATES.flatMap((template) => {
      const { id, name, area, purpose, duties, questions } = template;
      const isNamed = isAbout(headOf(template), words);
      const task = isNamed ? undefined : duties.find(({ label }) => isAbout(`${headOf(template)} ${label}`, words))?.label;
      const processes = [...new Set(questions.map(({ process }) => processLabel(reading.world, process)))];
      return isNamed || task ? [{ id, name, area, purpose, task, tasks: duties.length, processes }] : [];
    });
    const areas = AREAS.map((area) => ({ area, templates: cards.filter((card) => card.area === area) }));
    return {
      search,
      areas: areas.filter(({ templates }) => templates.length > 0),
      mayUpdate: await may(reading, ["update", "console.policy"]),
    };
  },
});
