import type { Scope } from "@/lib/engine/model";

/** The people whom a delegated admin may administer. Taking over an employee, or one of these admins, would give their rights. */
export const notAbove = (id: string, admins: string[]): Scope => ({
  id,
  label: "Not an employee, nor an admin beyond this role's reach",
  when: {
    not: {
      any: [
        { field: "employee", in: ["true"] },
        { field: "roles", in: admins },
      ],
    },
  },
});
