import { valuesOf } from "@/lib/engine/entity";
import { PAYMENT_INSTRUMENT } from "@/lib/presets/b2b/payment";
import { isGeneratedId } from "@/lib/records/generated-id";
import type { Problem } from "@/lib/refusal";
import { pathOfField, type RecordEdit } from "./edits";

/** The shortest card number has 13 digits. No check digit is tested, as a mistyped number is no less secret. */
const LONG_NUMBER = /\p{Nd}(?:[\s\p{Pd}\p{Cf}._/,]{0,3}\p{Nd}){12}/u;

const isCardNumber = (text: string): boolean => !isGeneratedId(text) && LONG_NUMBER.test(text.normalize("NFKC"));

/** History keeps every value for good, so a card number must never get in. No message repeats it. */
export function checkCardNumbers(edit: RecordEdit, isReference: (field: string) => boolean): Problem[] {
  const { entity, type } = edit;
  if (!entity || type !== PAYMENT_INSTRUMENT) return [];
  const at = (field: string, message: string): Problem => ({ path: pathOfField(edit, field), message });
  const holding = Object.keys(entity.fields).filter(
    (field) => !isReference(field) && isCardNumber(valuesOf(entity, field).join(" ")),
  );
  if (holding.length)
    return holding.map((field) => at(field, "This looks like a card or account number. Give only its last four digits."));
  return valuesOf(entity, "lastFour").every((digits) => /^\d{4}$/.test(digits))
    ? []
    : [at("lastFour", "Give exactly four digits.")];
}
