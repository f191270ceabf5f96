import { LEVEL_LABELS, SCREEN_LEVEL_LABELS, listInWords } from "@/lib/engine/labels";
import { LEVELS, SCREEN_LEVELS, type Level, type Named, type Person, type RecordType, type World } from "@/lib/engine/model";
import { reaches } from "@/lib/engine/permissions/level";
import { locksOn, screenLevelOf, STANDARD_ACTIONS } from "@/lib/engine/permissions/plan-permissions";
import { compareNaturally, filterOf } from "@/lib/listing/list-rows";
import { textsOf, type Option, type RichCell, type Row, type Tone } from "@/lib/listing/listing";

const LEVEL_TONES: Record<Level, Tone> = { none: "danger", view: "neutral", use: "info", modify: "good" };

export const levelCell = (level: Level, note?: string): RichCell => ({
  text: LEVEL_LABELS[level],
  tone: LEVEL_TONES[level],
  note,
});

export const LEVEL_FILTER = filterOf(LEVELS.map((level) => LEVEL_LABELS[level]));

export const namedCell = ({ id, name }: Named, href?: string): RichCell => ({
  text: name,
  note: name === id ? undefined : id,
  href,
});

export const byName = (a: Named, b: Named): number => compareNaturally(a.name, b.name) || compareNaturally(a.id, b.id);

/** A filter that offers what a column holds. */
export const filterOn = (rows: readonly Row[], column: string): Option[] =>
  filterOf([...new Set(rows.flatMap(({ cells }) => textsOf(cells[column])))].sort(compareNaturally));

/** What the person's screen level withholds of what their data level gives, if anything. */
export function screenLimit(world: World, person: Person, type: RecordType, level: Level): string | undefined {
  const held = screenLevelOf(world, person, type);
  if (held === "full") return undefined;
  const withheld = [...STANDARD_ACTIONS, ...Object.keys(type.tasks ?? {})].filter((action) => {
    const locks = locksOn(type, action)!;
    return reaches(level, locks.level) && SCREEN_LEVELS.indexOf(held) < SCREEN_LEVELS.indexOf(locks.screen);
  });
  const actions = listInWords(withheld, "or", Infinity).replaceAll("-", " ");
  return actions ? `Screen level ${SCREEN_LEVEL_LABELS[held]}: cannot ${actions}` : undefined;
}
