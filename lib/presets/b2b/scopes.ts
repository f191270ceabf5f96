import type { Scope } from "@/lib/engine/model";
import { AUDITOR, SECURITY_ADMIN } from "../core";
import { ORGADMIN, SUPERADMIN } from "./define";
import { notAbove } from "../not-above";

const OTHER_AREAS_ADMINS = ["ROLE_SMADMIN", "ROLE_SMSHOPADMIN", "tenancy-admin"];

const unowned = { field: "owner", blank: true };

export const scopes: Scope[] = [
  { id: "own-organization", label: "Own organization", when: { field: "organization", in: { person: "organization" } } },
  { id: "is-own-organization", label: "Own organization", when: { field: "id", in: { person: "organization" } } },
  { id: "in-an-organization", label: "Any organization", when: { not: { field: "organization", blank: true } } },
  {
    id: "own-or-created-for",
    label: "Own organization, or created for it",
    when: { any: ["own-organization", { field: "createdFor", in: { person: "organization" } }] },
  },
  {
    id: "associated",
    label: "Associated with own organization",
    when: { field: "organizations", in: { person: "organization" } },
  },
  { id: "manager", label: "Is its manager", when: { field: "manager", in: { person: "id" } } },
  { id: "owner", label: "Owns it", when: { field: "owner", in: { person: "id" } } },
  { id: "own-preference", label: "Own preference", when: { all: ["owner", { field: "kind", in: ["preference"] }] } },
  {
    id: "system-own-or-organization",
    label: "System's, own, or own organization's",
    when: {
      any: [
        { all: [{ field: "organization", blank: true }, unowned] },
        "owner",
        { all: ["own-organization", { any: [unowned, { field: "owner.roles", in: [ORGADMIN] }] }] },
      ],
    },
  },
  notAbove("not-above-superadmin", [SECURITY_ADMIN, AUDITOR, ...OTHER_AREAS_ADMINS]),
  notAbove("not-above-orgadmin", [SECURITY_ADMIN, AUDITOR, SUPERADMIN, ...OTHER_AREAS_ADMINS]),
];
