import { startedFrom } from "@/lib/editing/refuse-stale";
import { code, optional, text } from "@/lib/model/values";

/** What the forms of a company and of a company set have in common. Without `startedFrom`, the entry is new. */
export const namedInput = { id: code, name: optional(text), startedFrom: startedFrom.optional() };
