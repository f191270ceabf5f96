import { AUDITOR, SECURITY_ADMIN } from "@/lib/presets/core";

export const GROUPS = {
  BUYERS: "Buyers",
  SALES: "Sales representatives",
  "PROJECT-MANAGERS": "Project managers",
  ENGINEERS: "Project engineers",
  PLANNERS: "Production planners",
  "SHOP-FLOOR": "Shop floor",
  WAREHOUSE: "Warehouse staff",
  ACCOUNTANTS: "Accountants",
  CONTROLLERS: "Controllers",
  MANAGEMENT: "Executive board",
};

export type GroupId = keyof typeof GROUPS;

interface Job {
  group?: GroupId;
  roles?: string[];
  /** The office that has this job at every site, and for how many people. */
  posts?: [office: string, count: number];
}

const TABLE = {
  Buyer: { group: "BUYERS", roles: ["erp-purchasing"], posts: ["PUR", 3] },
  "Sales representative": { group: "SALES", roles: ["erp-sales"], posts: ["SAL", 5] },
  "Project manager": { group: "PROJECT-MANAGERS", roles: ["erp-projects"], posts: ["PMO", 2] },
  "Project engineer": { group: "ENGINEERS", roles: ["erp-projects"], posts: ["PMO", 3] },
  "Production planner": { group: "PLANNERS", posts: ["PRD", 2] },
  Machinist: { group: "SHOP-FLOOR", roles: ["erp-shop-floor"], posts: ["PRD", 4] },
  Assembler: { group: "SHOP-FLOOR", roles: ["erp-shop-floor"], posts: ["PRD", 4] },
  "Warehouse clerk": { group: "WAREHOUSE", roles: ["erp-warehouse"], posts: ["WHS", 4] },
  Accountant: { group: "ACCOUNTANTS", posts: ["ACC", 3] },
  Controller: { group: "CONTROLLERS", roles: ["erp-controlling"], posts: ["ACC", 1] },
  "Purchasing director": { group: "MANAGEMENT" },
  "Finance director": { group: "MANAGEMENT" },
  "Security administrator": { roles: [SECURITY_ADMIN] },
  "Internal auditor": { roles: [AUDITOR] },
  "Application support": {},
  "HR adviser": {},
  "System account": {},
  "External auditor": {},
  Consultant: {},
  "Agency worker": {},
} satisfies Record<string, Job>;

export type JobTitle = keyof typeof TABLE;

export const JOBS: Record<JobTitle, Job> = TABLE;
