import {
  createdFor,
  currency,
  description,
  MAINTAIN,
  OFFERED_TO_OTHERS,
  orgadmin,
  organization,
  resource,
  superadmin,
  validity,
  type Resource,
} from "./define";

export const approval: Resource[] = [
  resource("approval-matrix", {
    label: "Approval matrix",
    plural: "Approval matrices",
    fields: {
      threshold: { label: "Orders above", as: "number", help: "An order of a higher amount needs these approvals." },
      currency,
      approvers: { many: true, help: "The positions that must approve, such as Unit manager." },
      description,
      organization,
      createdFor,
    },
    rows: OFFERED_TO_OTHERS,
  }),
  resource("approval-model", {
    label: "Approval model",
    fields: {
      routing: { values: ["in sequence", "in parallel", "any one approver"] },
      escalationDays: { label: "Days until escalation", as: "number" },
      description,
      organizations: { refers: "organization", many: true, readNeeds: "update", help: "The admins of these can read the model." },
    },
    rows: { superadmin: superadmin(MAINTAIN), orgadmin: orgadmin(["read"], "associated") },
  }),
  resource("approval-delegation-table", {
    label: "Approval delegation table",
    fields: {
      approver: { help: "The person or position whose approvals are handed over." },
      delegate: { help: "Who approves in their place." },
      limit: { label: "Up to", as: "number" },
      currency,
      ...validity,
      organization,
      createdFor,
    },
    rows: OFFERED_TO_OTHERS,
  }),
  resource("approval-case", {
    label: "Approval case",
    fields: {
      status: { values: ["waiting", "approved", "rejected"] },
      order: {},
      amount: { as: "number" },
      currency,
      requestedBy: {},
      opened: { as: "date" },
      organization,
    },
    rows: { superadmin: superadmin(["read", "delete"]), orgadmin: orgadmin(["read", "delete"], "own-organization") },
  }),
];
