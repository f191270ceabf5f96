import { z } from "zod";
import { seen } from "@/lib/editing/refuse-unseen";
import { PERMISSION_KINDS } from "@/lib/engine/model";
import { code, optional, orElse, period, setOf, text } from "@/lib/model/values";

export const TARGET_KINDS = ["people", "groups", "departments"] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

const selection = orElse(z.object({ list: orElse(setOf(code), []), from: optional(code), to: optional(code) }), { list: [] });

export const copyInput = z.object({
  /** A holder's key. */
  source: orElse(text, ""),
  inherited: orElse(z.boolean(), false),
  /** None means all. */
  processes: orElse(setOf(code), []),
  kinds: orElse(z.array(z.enum(PERMISSION_KINDS)), [...PERMISSION_KINDS]),
  /** Which part of each selection counts. */
  way: orElse(z.enum(["list", "range"]), "list"),
  people: selection,
  groups: selection,
  departments: selection,
  ...period,
  mode: orElse(z.enum(["add", "replace"]), "add"),
  status: orElse(z.enum(["draft", "active"]), "active"),
  apply: orElse(z.boolean(), false),
  seen,
});

export type CopyInput = z.output<typeof copyInput>;
