import {
  description,
  KEPT_BY_ORGANIZATION,
  KEPT_CENTRALLY,
  orgadmin,
  organization,
  owner,
  resource,
  selfadmin,
  superadmin,
  type Resource,
} from "./define";

export const BUSINESS_RULE = "b2b.business-rule";

export const rules: Resource[] = [
  resource("business-rule", {
    label: "Rule or preference",
    plural: "Rules and preferences",
    fields: {
      code: { help: "A short name of your choice, such as SHIP-TO." },
      kind: {
        values: ["rule", "preference"],
        changeNeeds: "reclassify",
        help: "A rule binds the organization's orders. A preference is one person's own choice.",
      },
      value: { help: "What it is set to, such as a limit, a language or a default address." },
      description,
      owner,
      organization: { ...organization, needs: "use" },
    },
    rows: {
      ...KEPT_BY_ORGANIZATION,
      "selfadmin-create": selfadmin(["create"], "own-preference"),
      selfadmin: selfadmin(["read", "update", "delete"], "owner"),
      "superadmin-reclassify": superadmin(["reclassify"]),
      "orgadmin-reclassify": orgadmin(["reclassify"], "own-organization"),
    },
  }),
  resource("additional-field", {
    label: "Additional information field",
    fields: {
      appliesTo: { values: ["order", "order line", "user", "organization"] },
      dataType: { values: ["text", "number", "date", "yes or no"] },
      mandatory: { as: "boolean" },
      defaultValue: {},
      description,
    },
    rows: KEPT_CENTRALLY,
  }),
];
