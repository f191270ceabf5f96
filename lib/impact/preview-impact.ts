import { indexBy } from "@/lib/engine/cached";
import { listInWords, personName, typePlural, uncapitalize } from "@/lib/engine/labels";
import { query } from "@/lib/guard/use-case";
import { MAY_ASK } from "@/lib/questions/question";
import { recordsInWords } from "./abilities";
import { findImpact, outlookOf } from "./find-impact";
import { cautionsOf, DIRECTION_CELLS, impactInWords } from "./impact-words";
import { impactHref } from "./links";
import { proposal } from "./proposal";

const MOST_LINES = 6;
const MOST_NAMED = 4;

/** The impact in a few lines, for a dialog or a form. People to whom the same happens share a line; the largest come first. */
export const previewImpact = query({
  input: proposal,
  needs: MAY_ASK,
  async run(input, reading) {
    const outlook = await outlookOf(reading, input);
    const impact = await findImpact(reading, input, outlook);
    const { world } = outlook.after;
    const alike = [
      ...indexBy(impact.changes, ({ type, direction, abilities, count }) => [
        JSON.stringify([type, direction, count, abilities.map(({ label }) => label)]),
      ]).values(),
    ];
    const lines = alike
      .sort((a, b) => b.length * b[0]!.count - a.length * a[0]!.count)
      .slice(0, MOST_LINES)
      .map((some) => {
        const { type: id, direction, abilities, count } = some[0]!;
        const type = world.types.get(id)!;
        const access = listInWords(
          abilities.map(({ label }) => label),
          "and",
          8,
        );
        return {
          change: DIRECTION_CELLS[direction],
          what: count ? `${access} on ${recordsInWords(type, count)}` : `${access} ${uncapitalize(typePlural(type))}`,
          who: listInWords(
            some.map(({ person }) => personName(world, person)),
            "and",
            MOST_NAMED,
          ),
        };
      });
    return {
      answer: impactInWords(impact),
      lines,
      more: alike.length - lines.length,
      cautions: cautionsOf(impact, outlook, MOST_NAMED),
      href: impactHref(input),
    };
  },
});
