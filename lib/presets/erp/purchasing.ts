import type { RecordType } from "@/lib/engine/model";
import * as erp from "./define";
import {
  businessPartner,
  businessPartners,
  dated,
  department,
  document,
  employee,
  items,
  pcsProjects,
  priced,
  projects,
} from "./define";

const purchasing = { purchaseOffice: department, buyer: employee, enterpriseUnit: erp.text };

export const purchasingTypes: RecordType[] = [
  document("requisition", "requisition", {
    code: "requisition",
    deciding: {
      requester: employee,
      requesterDepartment: department,
      approver: employee,
      approverDepartment: department,
      ...purchasing,
    },
    other: { businessPartners, items, projects, pcsProjects, ...priced },
    tasks: erp.tasks("use", "submit", "convert"),
  }),
  {
    ...erp.follower("requisition-line", ["requisition", "requisition"], "modify", {
      other: {
        requisition: { refers: "erp.requisition", required: true, changedBy: "create" },
        item: erp.item,
        project: erp.uses("project"),
        buyer: employee,
        quantity: { as: "number" },
      },
      tasks: erp.tasks("use", "convert"),
    }),
    overrides: { attribute: "buyer", field: "buyer", setting: "buyerOnRequisitionLine" },
  },
  document("procurement", "request-for-quotation", {
    plural: "Requests for quotation",
    code: "requestForQuotation",
    deciding: purchasing,
    other: { businessPartners, items, projects, pcsProjects, ...dated },
    tasks: erp.tasks("use", "convert"),
  }),
  document("procurement", "purchase-order", {
    code: "purchaseOrder",
    deciding: { ...purchasing, orderType: erp.text },
    other: { businessPartner, items, projects, pcsProjects, warehouses: erp.warehouses, ...erp.bookings, ...priced },
    tasks: erp.tasks("use", "approve", "release"),
  }),
  document("procurement", "purchase-contract", {
    code: "purchaseContract",
    deciding: purchasing,
    other: { businessPartner, items, pcsProjects, ...priced },
  }),
  document("procurement", "purchase-price-book", {
    code: "purchasePriceBook",
    deciding: purchasing,
    other: { businessPartners, items, pcsProjects },
  }),
];
