import { z } from "zod";
import { ACCESSES, isAccess, type Access } from "@/lib/engine/lifecycles/accesses";
import { OBJECT, RULE_SUBJECTS, type AccessEntry, type Party, type Who } from "@/lib/engine/lifecycles/model";
import type { Entries } from "@/lib/engine/model";
import { expression } from "./policy";
import { code, identifier, optional, orElse, setOf, text } from "./values";

const access = z.string().refine(isAccess, { error: ({ input }) => `There is no access "${input}".` });

export const accessList = setOf(access) as z.ZodType<Access[]>;

/** A text and a list are different kinds, so the union reports on the one that was meant. */
const accessesOrAll = z.union([accessList, z.string().pipe(z.literal("all", 'Give a list of accesses, or "all".'))]);

const accesses = accessesOrAll.transform((written) => (written === "all" ? ACCESSES : written));

const party: z.ZodType<Party> = z
  .strictObject({ person: optional(code), group: optional(code), role: optional(code) })
  .refine((written) => Object.values(written).filter(Boolean).length === 1, "Name one person, one group or one role.");

const who: z.ZodType<Who> = z.union([z.string().pipe(z.enum(["public", "owner"])), party]);

const accessEntry: z.ZodType<AccessEntry> = z.strictObject({
  who,
  accesses: accessesOrAll,
  // Left out, it means "always". A null is refused, as it is more likely a value that went missing.
  when: expression.optional(),
  revoke: optional(z.boolean().transform((revoke) => revoke || undefined)),
});

const labelled = { id: code, label: optional(text) };
const entries = orElse(z.array(accessEntry), []);
const signers = orElse(z.array(who), []);

const withDistinctIds =
  (noun: string) =>
  (items: { id: string }[], context: z.RefinementCtx): void =>
    items.forEach(({ id }, index) => {
      if (items.findIndex((item) => item.id === id) < index)
        context.addIssue({ code: "custom", path: [index, "id"], message: `Another ${noun} has the id "${id}".` });
    });

const signature = z.strictObject({ ...labelled, approve: signers, reject: signers, ignore: signers });

const state = z.strictObject({
  ...labelled,
  entries,
  signatures: orElse(z.array(signature).superRefine(withDistinctIds("signature")), []),
});

export const lifecycle: z.ZodType<Entries["lifecycles"]> = z.strictObject({
  ...labelled,
  enforceLocking: orElse(z.boolean(), false),
  states: z.array(state).min(1).superRefine(withDistinctIds("state")),
});

export const mask: z.ZodType<Entries["masks"]> = z.strictObject({ person: code, accesses });

export const ruleIdentity = { on: z.enum(RULE_SUBJECTS), name: code };

export const accessRule: z.ZodType<Entries["accessRules"]> = z.strictObject({ ...ruleIdentity, entries });

export const grant: z.ZodType<Entries["grants"]> = z.strictObject({
  id: code,
  type: orElse(identifier, OBJECT),
  record: code,
  grantor: code,
  grantee: party,
  accesses,
});
