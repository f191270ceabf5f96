import { z } from "zod";
import { toValues } from "@/lib/engine/text";
import { code, text } from "@/lib/model/values";

/** The fields of a person that their access can depend on. */
const DECIDING = ["roles", "department", "organization", "shops", "tenants", "employee", "disabled", "from", "to"] as const;

const values = { ids: z.array(code), add: z.array(text).optional(), remove: z.array(text).optional() };

/** Values added to and taken from one field of some people or groups. */
export const editShape = z.union([
  z.object({ type: z.literal("user"), field: z.enum(DECIDING), ...values }),
  z.object({ type: z.literal("group"), field: z.enum(["members", "manager", "organization"]), ...values }),
]);

export type Edit = z.output<typeof editShape>;

/** The edits that take a person's or a group's form from one set of values to another. */
export function editsBetween(type: string, id: string, before: Record<string, unknown>, after: Record<string, unknown>): Edit[] {
  return Object.keys(after).flatMap((field) => {
    const [old, next] = [toValues(before[field]), toValues(after[field])];
    const [add, remove] = [next.filter((value) => !old.includes(value)), old.filter((value) => !next.includes(value))];
    return add.length + remove.length ? (editShape.safeParse({ type, field, ids: [id], add, remove }).data ?? []) : [];
  });
}
