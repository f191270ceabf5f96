import type { Caution } from "@/lib/audit/report";
import { indexBy } from "@/lib/engine/cached";
import { countInWords, listInWords, personName } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import type { RichCell } from "@/lib/listing/listing";
import type { Direction } from "./compare-access";
import type { Impact, Outlook } from "./find-impact";

export const DIRECTION_CELLS: Record<Direction, RichCell> = {
  gains: { text: "Gains", tone: "good" },
  loses: { text: "Loses", tone: "danger" },
};

export function impactInWords({ changes }: Impact): string {
  if (changes.length === 0) return "Nobody gains or loses any access.";
  const count = (direction: Direction): number =>
    new Set(changes.flatMap((each) => (each.direction === direction ? each.person : []))).size;
  const who = (people: number, verb: string): string =>
    `${people ? countInWords(people, "person", "people") : "nobody"} ${verb}${people > 1 ? "" : "s"}`;
  const words = `${who(count("gains"), "gain")} access, and ${who(count("loses"), "lose")} ${count("loses") ? "some" : "any"}.`;
  return words[0]!.toUpperCase() + words.slice(1);
}

const namesOf = (world: World, people: readonly { person: string }[], most: number): string =>
  listInWords(
    people.map(({ person }) => personName(world, person)),
    "and",
    most,
  );

/** What to know besides today's gains and losses. `most` is how many names a line may have. */
export function cautionsOf({ conflicts }: Impact, { after, laterDays }: Outlook, most: number): Caution[] {
  const lines = [
    ...indexBy(conflicts, ({ rule, isExcepted }) => [`${rule.name}${isExcepted ? ", under an exception" : ""}`]),
  ].map(([rule, some]) => `${rule}: ${namesOf(after.world, some, most)}.`);
  const later = laterDays.filter((day) => day > after.day);
  const cautions: Caution[] = [
    { tone: "danger", title: countInWords(conflicts.length, "new conflict of duties", "new conflicts of duties"), lines },
    {
      tone: "info",
      title: "More happens later",
      lines: later.length ? [`Periods in these changes start or run out on ${listInWords(later, "and")}.`] : [],
    },
  ];
  return cautions.filter((caution) => caution.lines.length > 0);
}
