import type { RecordType } from "@/lib/engine/model";
import {
  description,
  KEPT_BY_ORGANIZATION,
  KEPT_CENTRALLY,
  MAINTAIN,
  orgadmin,
  organization,
  resource,
  superadmin,
  validity,
  type Resource,
  type Rows,
} from "./define";

const SHARED_BY_ALL: Rows = { superadmin: superadmin(MAINTAIN), orgadmin: orgadmin(MAINTAIN) };

const segment: RecordType["fields"] = {
  position: { as: "number", help: "Where this segment stands in the whole code. The first is 1." },
  length: { as: "number", help: "How many characters its values have." },
  description,
};

/** What orders are coded and measured with. */
export const codes: Resource[] = [
  resource("accounting-code-segment", {
    label: "Accounting code segment",
    fields: { ...segment, mandatory: { as: "boolean", help: "Every order line needs a value for it." } },
    rows: KEPT_CENTRALLY,
  }),
  resource("accounting-code-value", {
    label: "Accounting code value",
    fields: { segment: { refers: "b2b.accounting-code-segment", needs: "read" }, ...validity, description, organization },
    rows: {
      superadmin: superadmin(MAINTAIN),
      "orgadmin-create": orgadmin(["create"]),
      orgadmin: orgadmin(["read", "update", "delete"], "own-organization"),
    },
  }),
  resource("commodity-code-segment", { label: "Commodity code segment", fields: segment, rows: SHARED_BY_ALL }),
  resource("commodity-code-value", {
    label: "Commodity code value",
    fields: {
      segment: { refers: "b2b.commodity-code-segment", needs: "read", help: "All organizations share the commodity codes." },
      description,
    },
    rows: SHARED_BY_ALL,
  }),
  resource("system-unit-of-measure", {
    label: "System unit of measure",
    plural: "System units of measure",
    fields: { measures: { values: ["count", "weight", "length", "area", "volume", "time"] }, symbol: {}, description },
    rows: KEPT_CENTRALLY,
  }),
  resource("organization-unit-of-measure", {
    label: "Organization unit of measure",
    plural: "Organization units of measure",
    fields: {
      systemUnit: { refers: "b2b.system-unit-of-measure", needs: "read" },
      factor: { as: "number", help: "How many of the system unit make one of this unit." },
      description,
      organization,
    },
    rows: KEPT_BY_ORGANIZATION,
  }),
];
