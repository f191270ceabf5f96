import { createHash } from "node:crypto";
import { orElse, text } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";

/** A form's hidden value: the fingerprint of the plan that its preview showed. */
export const seen = orElse(text, "");

export const fingerprintOf = (plan: object): string => createHash("sha256").update(JSON.stringify(plan)).digest("hex");

/** Refuses to carry out any plan but the one that was previewed. */
export function refuseUnseen(plan: object, fingerprint: string): void {
  if (fingerprintOf(plan) === fingerprint) return;
  throw new Refusal("conflict", "The result has changed since the preview, so nothing was saved. Check the new preview first.");
}
