import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { isObject, isSame } from "@/lib/model/same";
import { lifecycleFields } from "@/lib/presets/plm";
import { SHIPPED } from "@/lib/presets/shipped";
import type { Problem } from "@/lib/refusal";
import type { Written } from "./bundle";
import type { Path } from "./edits";

/** These change no decision, so they may differ from what was shipped. */
const WORDING = ["label", "plural", "help"];

function layOver(shipped: unknown, written: unknown, path: Path, problems: Problem[]): unknown {
  if (written === undefined || written === null) return shipped;
  if (shipped === undefined) return written;
  if (isObject(shipped) && isObject(written)) {
    const keys = Object.keys({ ...shipped, ...written });
    return Object.fromEntries(
      keys.map((key) => [key, layOver(entryOf(shipped, key), entryOf(written, key), [...path, key], problems)]),
    );
  }
  if (WORDING.includes(String(path.at(-1))) || isSame(shipped, written)) return written;
  problems.push({ path, message: `A built-in type can be extended but not changed: this is ${JSON.stringify(shipped)}.` });
  return shipped;
}

/** A free field that gets declared keeps the guard that it had. */
const guardedLikeFreeFields = ({ fields, freeFields }: RecordType, written: Written): Written =>
  Object.fromEntries(
    Object.keys(written).flatMap((field) => (entryOf(fields, field) ? [] : [[field, { setNeeds: freeFields?.setNeeds }]])),
  );

/**
 * A built-in type never loses a field or a guard: what is written for it is laid over what was shipped. So it is with the
 * fields that lifecycles decide on, in a new type of objects.
 */
export function extendBuiltInType(written: Written, path: Path, problems: Problem[]): Written {
  const shipped = SHIPPED.types.get(String(written.id));
  if (!shipped && written.governedBy === "lifecycle")
    return layOver({ fields: lifecycleFields(String(written.id)) }, written, path, problems) as Written;
  if (!shipped) return written;
  const fields = { ...shipped.fields, ...(isObject(written.fields) && guardedLikeFreeFields(shipped, written.fields)) };
  return layOver({ ...shipped, fields }, written, path, problems) as Written;
}
