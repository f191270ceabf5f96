import { SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { LEVELS, SCREEN_LEVELS } from "@/lib/engine/model";
import { SCREEN_LEVEL_MEANINGS } from "@/lib/roles/screen-level-words";
import { openParameters, type OpenParameter } from "./open-parameters";
import type { ParameterValues, Subjects } from "./parameters";

/** A change of the parameters that gives someone more access. The form and the server work out the same list. */
export interface Opening {
  /** The form's field. */
  field: string;
  /** Names the field and its new value, so that agreeing to one opening never covers a wider one. */
  id: string;
  text: string;
}

const opening = (field: string, value: string | boolean, text: string): Opening => ({ field, id: `${field}=${value}`, text });

const isCoveredBy = (open: OpenParameter, earlier: OpenParameter): boolean =>
  open.process === earlier.process &&
  open.company === earlier.company &&
  LEVELS.indexOf(open.level) <= LEVELS.indexOf(earlier.level);

export function openingsBetween(before: ParameterValues, after: ParameterValues, subjects: Subjects): Opening[] {
  const earlier = openParameters(before, subjects);
  const found = openParameters(after, subjects)
    // Switching off also lifts No Permission rules, which no default level does.
    .filter((open) => !earlier.some((each) => isCoveredBy(open, each) && (open.kind === "default" || each.kind === open.kind)))
    .map(({ field, level, text }) => opening(field, level, `${text}.`));
  const { defaultScreenLevel: level, buyerOnRequisitionLine: byLine } = after;
  if (SCREEN_LEVELS.indexOf(level) > SCREEN_LEVELS.indexOf(before.defaultScreenLevel)) {
    const text = `Screens default to ${SCREEN_LEVEL_LABELS[level]}: where none of their roles sets a level, employees may ${SCREEN_LEVEL_MEANINGS[level].toLowerCase()} the records that their data permissions reach.`;
    found.push(opening("defaultScreenLevel", level, text));
  }
  if (byLine !== before.buyerOnRequisitionLine) {
    const text = byLine
      ? "Buyer on requisition line on: a rule on a buyer reaches that buyer's lines in other buyers' requisitions."
      : "Buyer on requisition line off: a rule on a buyer reaches all lines of that buyer's requisitions, other buyers' lines too.";
    found.push(opening("buyerOnRequisitionLine", byLine, text));
  }
  return found;
}
