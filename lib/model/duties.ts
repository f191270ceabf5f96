import { z } from "zod";
import type { Entries } from "@/lib/engine/model";
import { code, day, identifier, optional, orElse, text } from "./values";

const duty = z.strictObject({ type: identifier, action: code });

const filled = text.refine((written) => written.trim() !== "", "This is required.");

export const dutyRule: z.ZodType<Entries["dutyRules"]> = z.strictObject({
  id: code,
  name: filled,
  risk: optional(text),
  first: duty,
  second: duty,
  through: optional(code),
  active: orElse(z.boolean(), true),
});

export const dutyException: z.ZodType<Entries["dutyExceptions"]> = z
  .strictObject({ id: code, rule: code, person: code, reason: filled, approver: code, to: day })
  .refine(({ person, approver }) => person !== approver, { path: ["approver"], error: "Nobody approves their own exception." });
