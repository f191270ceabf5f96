import type { Actor } from "@/lib/model/actor";

export const INGRID = { kind: "person", id: "E0001", name: "Ingrid Solheim" } satisfies Actor;
export const RAVI = { kind: "person", id: "E0007", name: "Ravi Menon" } satisfies Actor;

export const HR_FEED = { kind: "key", id: "hr-feed", name: "HR feed", scopes: ["directory", "records"] } satisfies Actor;
export const ERP_FEED = { kind: "key", id: "erp-feed", name: "ERP feed", scopes: ["records"] } satisfies Actor;
