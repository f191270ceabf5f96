import { z } from "zod";
import type { Expression } from "@/lib/engine/model";
import { expression } from "@/lib/model/policy";
import { isObject } from "@/lib/model/same";

function gapIn(part: unknown): string | undefined {
  if (part === "") return "Choose a scope.";
  if (!isObject(part)) return undefined;
  const { all, any, not, field, person, setting, request, in: among, from, to, blank } = part;
  const inner = all ?? any ?? (not === undefined ? undefined : [not]);
  if (Array.isArray(inner)) return inner.map(gapIn).find(Boolean);
  if (field === "" || person === "") return "Choose the field to test.";
  if (setting === "") return "Choose the setting to test.";
  if (typeof request === "string" && request.endsWith(".")) return "Name the part of the request to test.";
  if (isObject(among) && among.person === "") return "Choose the person's field to compare with.";
  return [among, from, to, blank].every((each) => each === undefined) ? "Give at least one end of the range." : undefined;
}

/** What a `ConditionField` sends. A part that was left unfinished is named in the form's words. */
export const conditionInput: z.ZodType<Expression> = z
  .unknown()
  .superRefine((written, context) => {
    const message = gapIn(written);
    if (message) context.addIssue({ code: "custom", message });
  })
  .pipe(expression);
