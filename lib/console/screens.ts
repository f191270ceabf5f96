import type { Right } from "@/lib/guard/authorize";
import { withParameters } from "@/lib/links";
import { EXTERNAL_RIGHTS } from "@/lib/presets/shops/functions";

export interface Screen {
  group: "Access" | "Directory" | "Pricing" | "Engineering" | "Audit" | "Settings" | "Shops";
  label: string;
  href: string;
  /** The name of one of the console's icons. */
  icon: string;
  /** Decides whether the screen is offered. The screen's own use case decides whether it opens. */
  offeredWith: Right;
  /** Any of these offers it too. */
  orWith?: Right[];
  /** The ERP's codes for the same screen. */
  codes?: string[];
  /** Other addresses at which the sidebar marks this screen. */
  covers?: string[];
  paletteOnly?: boolean;
  /** Comes after the record types of its group. */
  isLast?: boolean;
}

const POLICY: Right = ["read", "console.policy"];
const ASSIGNING: Right = ["update", "console.policy"];
const SETTINGS: Right = ["read", "console.settings"];
const PRICES: Right = ["read", "b2b.price-list"];
const AUDIT: Right = ["read", "console.audit"];

/** An Access screen that a tab or a button leads to, so that the sidebar can do without it. */
const behind = (label: string, href: string, icon: string, offeredWith: Right, ...codes: string[]): Screen => ({
  ...{ group: "Access", label, href, icon, offeredWith, codes },
  paletteOnly: true,
});

/** The ERP has a permissions screen for each process. Here that is a filter, which goes by the process's label. */
const ofProcess = (process: string, ...codes: string[]): Screen =>
  behind(`${process} permissions`, withParameters("/permissions", { "f.process": process }), "permissions", POLICY, ...codes);

/** The ERP's codes for the screens of record types. */
export const RECORD_SCREEN_CODES: ReadonlyMap<string, string[]> = new Map([
  ["erp.project", ["tppdm6100m000", "tpdpm6100m000", "tppdm6600m400"]],
  ["erp.requisition", ["tdpur2501m000", "tdpur2600m000"]],
  ["erp.requisition-line", ["tdpur2502m000"]],
]);

/** The console's fixed screens, in the order of the sidebar. */
export const SCREENS: readonly Screen[] = [
  {
    group: "Access",
    label: "Permissions",
    href: "/permissions",
    covers: ["/authorization-roles", "/authorization-policies", "/assigned-rules"],
    icon: "permissions",
    offeredWith: POLICY,
    codes: ["tcsec3100m000"],
  },
  { group: "Access", label: "Role Templates", href: "/templates", icon: "roles", offeredWith: POLICY },
  {
    group: "Access",
    label: "Employee Authorizations",
    href: "/authorizations",
    icon: "authorizations",
    offeredWith: POLICY,
    codes: ["tcsec1500m000", "tcsec1600m000"],
  },
  behind("Authorization Roles", "/authorization-roles", "permissions", POLICY, "tcsec0120m000"),
  behind("Authorization Policies", "/authorization-policies", "permissions", POLICY, "tcsec0150m000"),
  behind("Assigned Rules", "/assigned-rules", "permissions", POLICY, "tcsec0160m000"),
  behind("Assign New Rule", "/assigned-rules/new", "add", ASSIGNING, "tcsec0260m000"),
  behind("Holiday cover", "/assigned-rules/cover", "calendar", ASSIGNING),
  behind("Copy Employee Permissions", "/authorizations/copy", "copy", ASSIGNING, "tcsec1200m000"),
  ofProcess("Project", "tcsec3105m000"),
  ofProcess("Requisition", "tcsec3110m000"),
  ofProcess("Procurement", "tcsec3115m000", "tcsec3615m000"),
  ofProcess("Contract", "tcsec3620m000"),
  ofProcess("Warehousing", "tcsec3625m000"),
  ofProcess("Sales", "tcsec3630m000"),
  ofProcess("Item", "tcsec3635m000"),
  ofProcess("Business partner", "tcsec3640m000"),
  {
    group: "Access",
    label: "Lifecycles",
    href: "/lifecycles",
    covers: ["/masks", "/access-rules", "/grants"],
    icon: "lifecycles",
    offeredWith: POLICY,
  },
  behind("Person Masks", "/masks", "lifecycles", POLICY),
  behind("Access Rules", "/access-rules", "lifecycles", POLICY),
  behind("Grants", "/grants", "lifecycles", POLICY),
  { group: "Access", label: "Privilege Tables", href: "/privileges", covers: ["/scopes"], icon: "columns", offeredWith: POLICY },
  behind("Shop functions", "/privileges/shop-functions", "columns", POLICY),
  behind("Tenancy modes", "/privileges/tenancy-modes", "columns", POLICY),
  behind("Scopes", "/scopes", "filter", POLICY),
  {
    group: "Access",
    label: "Apply",
    href: "/apply",
    covers: ["/impact"],
    icon: "apply",
    offeredWith: POLICY,
    codes: ["tcsec3200m000"],
  },
  { group: "Access", label: "Findings", href: "/findings", icon: "warning", offeredWith: POLICY },

  { group: "Directory", label: "People", href: "/people", icon: "people", offeredWith: ["read", "user"] },
  {
    group: "Directory",
    label: "Employee Groups",
    href: "/groups",
    icon: "groups",
    offeredWith: ["read", "group"],
    codes: ["tcsec0110m000"],
  },
  {
    group: "Directory",
    label: "Organizations",
    href: "/organizations",
    icon: "companies",
    offeredWith: ["read", "organization"],
  },
  {
    group: "Directory",
    label: "Departments",
    href: "/departments",
    covers: ["/project-management-offices"],
    icon: "departments",
    offeredWith: ["read", "erp.department"],
  },
  {
    group: "Directory",
    label: "Project Management Offices",
    href: "/project-management-offices",
    icon: "departments",
    offeredWith: ["read", "erp.department"],
    codes: ["tppdm0110m000", "tpdm0110m000"],
    paletteOnly: true,
  },
  {
    group: "Directory",
    label: "Application Roles",
    href: "/roles",
    covers: ["/screen-levels"],
    icon: "roles",
    offeredWith: ["read", "role"],
  },
  { group: "Directory", label: "Screen Levels", href: "/screen-levels", icon: "roles", offeredWith: SETTINGS, paletteOnly: true },
  { group: "Directory", label: "Companies", href: "/companies", icon: "companies", offeredWith: SETTINGS },
  {
    group: "Directory",
    label: "Company Sets",
    href: "/company-sets",
    icon: "company-sets",
    offeredWith: ["read", "console.settings", "companySets"],
    codes: ["tcsec0530m000"],
  },

  { group: "Pricing", label: "Price lists", href: "/price-lists", icon: "prices", offeredWith: PRICES },
  {
    group: "Pricing",
    label: "Price adjustments",
    href: "/price-adjustments",
    icon: "percent",
    offeredWith: ["read", "b2b.price-adjustment"],
  },
  { group: "Pricing", label: "Price look-up", href: "/price-look-up", icon: "search", offeredWith: PRICES },

  {
    group: "Shops",
    label: "Shop system",
    href: "/shop-system",
    icon: "settings",
    offeredWith: ["reindex", "shop.system"],
    orWith: EXTERNAL_RIGHTS,
    isLast: true,
  },

  { group: "Engineering", label: "Objects", href: "/objects", icon: "records", offeredWith: ["show", "plm.object"] },

  {
    group: "Audit",
    label: "Permissions on Date",
    href: "/audit/permissions-on-date",
    icon: "calendar",
    offeredWith: AUDIT,
    codes: ["tcsec4400m100"],
  },
  {
    group: "Audit",
    label: "Authorized Employees",
    href: "/audit/authorized-employees",
    icon: "who-can",
    offeredWith: AUDIT,
    codes: ["tcsec4400m200"],
  },
  { group: "Audit", label: "Who Can", href: "/audit/who-can", icon: "who-can", offeredWith: AUDIT },
  {
    group: "Audit",
    label: "Document Permissions",
    href: "/audit/document-permissions",
    icon: "audit",
    offeredWith: AUDIT,
    codes: ["tcsec2600m000"],
  },
  { group: "Audit", label: "Explain", href: "/audit/explain", icon: "link", offeredWith: AUDIT },
  { group: "Audit", label: "Access Changes", href: "/audit/access-changes", icon: "compare", offeredWith: AUDIT },
  { group: "Audit", label: "During a Period", href: "/audit/during-a-period", icon: "history", offeredWith: AUDIT },
  {
    group: "Audit",
    label: "Authorized Projects",
    href: "/audit/authorized-projects",
    icon: "audit",
    offeredWith: AUDIT,
    codes: ["tcsec2500m000"],
    paletteOnly: true,
  },
  {
    group: "Audit",
    label: "Authorized Procurement Documents",
    href: "/audit/authorized-procurement-documents",
    icon: "audit",
    offeredWith: AUDIT,
    codes: ["tcsec2505m000"],
    paletteOnly: true,
  },
  {
    group: "Audit",
    label: "Group History",
    href: "/audit/group-history",
    icon: "history",
    offeredWith: AUDIT,
    codes: ["tcsec0513m000"],
    paletteOnly: true,
  },
  {
    group: "Audit",
    label: "Administration History",
    href: "/audit/administration-history",
    icon: "history",
    offeredWith: AUDIT,
    codes: ["tcsec0541m000"],
    paletteOnly: true,
  },
  {
    group: "Audit",
    label: "Segregation of Duties",
    href: "/duties",
    covers: ["/duty-rules", "/duty-exceptions"],
    icon: "groups",
    offeredWith: AUDIT,
  },
  { group: "Audit", label: "Audit Log", href: "/audit/log", icon: "audit", offeredWith: AUDIT },
  {
    group: "Audit",
    label: "Verify the log",
    href: "/audit/log/verify",
    icon: "permissions",
    offeredWith: AUDIT,
    paletteOnly: true,
  },

  {
    group: "Settings",
    label: "Parameters",
    href: "/parameters",
    icon: "settings",
    offeredWith: SETTINGS,
    codes: ["tcsec0100m000", "tccom0100s000", "tdpur0100m200"],
  },
  {
    group: "Settings",
    label: "System Administration",
    href: "/system-administration",
    icon: "lock",
    offeredWith: ["read", "console.settings", "systemAdministration"],
    codes: ["tcsec0140m000"],
  },
  { group: "Settings", label: "Record Types", href: "/types", icon: "records", offeredWith: SETTINGS },
  { group: "Settings", label: "API Keys", href: "/keys", icon: "key", offeredWith: ["read", "console.keys"] },
  { group: "Settings", label: "Import and Export", href: "/exchange", icon: "import", offeredWith: ["read", "console.exchange"] },
];
