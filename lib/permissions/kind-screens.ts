import type { PermissionKind } from "@/lib/engine/model";

export interface KindScreen {
  title: string;
  href: string;
  noun: [one: string, many: string];
  description: string;
}

/** The list of permissions, whole and for each kind. */
export const KIND_SCREENS: Record<PermissionKind | "all", KindScreen> = {
  all: {
    title: "Permissions",
    href: "/permissions",
    noun: ["permission", "permissions"],
    description: "Which records may be viewed, used or modified. A permission counts once it is active, assigned and applied.",
  },
  role: {
    title: "Authorization Roles",
    href: "/authorization-roles",
    noun: ["authorization role", "authorization roles"],
    description: "Permissions for everyone who does the same job, such as buyers or project managers.",
  },
  policy: {
    title: "Authorization Policies",
    href: "/authorization-policies",
    noun: ["authorization policy", "authorization policies"],
    description: "Company rules for a group of employees, whatever their job.",
  },
  "assigned-rule": {
    title: "Assigned Rules",
    href: "/assigned-rules",
    noun: ["assigned rule", "assigned rules"],
    description: "Exceptions for one employee, such as holiday cover. Expiring one counts at once.",
  },
};
