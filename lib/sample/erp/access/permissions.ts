import type { Permission } from "@/lib/engine/model";
import type { GroupId } from "../staff/jobs";
import { all, among, between, documents, own, policy, role } from "./define";

const unitView = (id: string, process: string, what: string): Permission =>
  role(id, process, `Controllers view the ${what} of their own enterprise unit`, [own("view", "enterpriseUnit")]);

/** The permissions of the first week, each with the groups that get it. */
export const FIRST_PERMISSIONS: [Permission, ...GroupId[]][] = [
  [
    role(
      "BUYER",
      "procurement",
      "Buyers work on the orders of their own purchase office",
      [own("modify", "purchaseOffice")],
      documents("purchase-order"),
    ),
    "BUYERS",
  ],
  [
    role(
      "BUYER-REFERENCE",
      "procurement",
      "Buyers look up their office's requisitions and contracts",
      [own("view", "purchaseOffice")],
      documents("requisition", "purchase-contract"),
    ),
    "BUYERS",
  ],
  [
    role("BUYER-SUPPLIERS", "business-partner", "Buyers order from their own suppliers, and see the others of their office", [
      own("use", "buyer"),
      own("view", "purchaseOffice"),
    ]),
    "BUYERS",
  ],
  [
    role("BUYER-ITEMS", "item", "Buyers order their office's items, and see the finished products", [
      own("use", "purchaseOffice"),
      among("view", "productType", "Finished product"),
    ]),
    "BUYERS",
  ],
  [
    role("REQUESTER", "requisition", "Staff raise their own requisitions, and see their department's", [
      own("modify", "requester"),
      own("view", "requesterDepartment"),
    ]),
    "PLANNERS",
    "ENGINEERS",
  ],
  [
    role("APPROVER", "requisition", "Approvers handle the requisitions that are sent to them", [own("use", "approver")]),
    "CONTROLLERS",
  ],
  [
    role("SALES-REP", "sales", "Representatives work on their own deals, and see those of their office", [
      own("modify", "internalSalesRepresentative"),
      own("view", "salesOffice"),
    ]),
    "SALES",
  ],
  [
    role("SALES-CUSTOMERS", "business-partner", "Representatives sell to their office's customers, and maintain their own", [
      own("use", "salesOffice"),
      own("modify", "internalSalesRepresentative"),
    ]),
    "SALES",
  ],
  [
    role(
      "SALES-INVOICES",
      "invoicing",
      "Representatives see what their office has invoiced",
      [own("view", "department")],
      documents("invoice"),
    ),
    "SALES",
  ],
  [
    role("PRODUCTS", "item", "Finished products may be quoted, sold and delivered", [
      among("use", "productType", "Finished product"),
    ]),
    "SALES",
    "PROJECT-MANAGERS",
  ],
  [
    role("PROJECT-MANAGER", "project", "Project managers run their own projects, and see those of their office", [
      own("modify", "projectManager"),
      own("view", "projectManagementOffice"),
    ]),
    "PROJECT-MANAGERS",
  ],
  [
    role("CONTRACT-MANAGER", "contract", "Managers maintain their own contracts, and see those of their program", [
      own("modify", "contractManager"),
      own("view", "programManager"),
    ]),
    "PROJECT-MANAGERS",
  ],
  [
    role("PROJECT-TEAM", "project", "Engineers book hours and materials on their office's projects", [
      own("use", "projectManagementOffice"),
    ]),
    "ENGINEERS",
  ],
  [
    role("PLANNER", "production", "Planners run the production of their own enterprise unit", [own("modify", "enterpriseUnit")]),
    "PLANNERS",
  ],
  [
    role(
      "OPERATOR",
      "production",
      "Operators report on the work of their own department",
      [own("use", "productionDepartment")],
      documents("work-center", "work-cell"),
    ),
    "SHOP-FLOOR",
  ],
  [role("ALL-ITEMS", "item", "Every item may be planned, stored and issued", [all("use")]), "PLANNERS", "ENGINEERS", "WAREHOUSE"],
  [
    role("WAREHOUSE-CLERK", "warehousing", "Clerks receive and ship in the warehouses of their own site", [
      own("modify", "enterpriseUnit"),
    ]),
    "WAREHOUSE",
  ],
  [
    role("STOCK-LOOKUP", "warehousing", "Orders may draw on the warehouses of one's own site", [own("use", "enterpriseUnit")]),
    "PLANNERS",
    "SALES",
  ],
  [
    role("BOOKKEEPER", "financials", "Accountants book on the ledger and register purchase invoices", [
      between("use", "ledgerAccount", "1000", "8999"),
      among("use", "transactionType", "PIN", "SIN", "BNK"),
      among("use", "dimensionType", "Cost center"),
      between("use", "glCode", "MAT", "SUB"),
    ]),
    "ACCOUNTANTS",
  ],
  [
    role("BILLING", "invoicing", "Accountants invoice for their own enterprise unit", [own("modify", "enterpriseUnit")]),
    "ACCOUNTANTS",
  ],
  [
    role(
      "BILLING-PARTNERS",
      "business-partner",
      "Accountants book on their office's partners, and maintain those whose credit they watch",
      [own("use", "accountingOffice"), own("modify", "creditAnalyst")],
    ),
    "ACCOUNTANTS",
  ],
  [unitView("UNIT-PURCHASING", "procurement", "purchasing"), "CONTROLLERS"],
  [unitView("UNIT-SALES", "sales", "sales"), "CONTROLLERS"],
  [unitView("UNIT-PROJECTS", "project", "projects"), "CONTROLLERS"],
  [unitView("UNIT-INVOICES", "invoicing", "invoices"), "CONTROLLERS"],
  [policy("GROUP-PURCHASING", "procurement", "Group management sees all purchasing", [all("view")]), "MANAGEMENT"],
  [
    policy("GROUP-CONTRACTS", "contract", "Group management sees the contracts of every operating company", [all("view")], {
      companies: { from: "110", to: "399" },
    }),
    "MANAGEMENT",
  ],
  [
    policy("GROUP-LEDGER", "financials", "Group management sees the books of the EU companies", [all("view")], {
      companies: { set: "EU" },
    }),
    "MANAGEMENT",
  ],
  [
    policy("NO-PAYROLL", "financials", "Payroll accounts and journals are closed to bookkeepers", [
      among("none", "parentAccount", "4500"),
      among("none", "transactionType", "PAY"),
    ]),
    "ACCOUNTANTS",
  ],
  [
    policy(
      "NO-BONDED-STORE",
      "warehousing",
      "The bonded stores in the EU are for customs staff only",
      [among("none", "warehouseType", "Bonded store")],
      { companies: { set: "EU" } },
    ),
    "WAREHOUSE",
    "SALES",
  ],
  [
    policy("NO-DEFENCE", "project", "Defence projects are closed to engineers without clearance", [
      among("none", "category", "Defence"),
    ]),
    "ENGINEERS",
  ],
];

/** A later version of one of the first permissions. */
export const revised = (id: string, version: number, changes: Partial<Permission>): Permission => ({
  ...FIRST_PERMISSIONS.find(([permission]) => permission.id === id)![0],
  version,
  ...changes,
});

export const firstPermissionsOf = (group: string): string[] =>
  FIRST_PERMISSIONS.filter(([, ...groups]) => groups.includes(group as GroupId)).map(([{ id }]) => id);
