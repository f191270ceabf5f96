import type { z } from "zod";
import type { CollectionName, Entries } from "@/lib/engine/model";
import * as duties from "./duties";
import * as facts from "./facts";
import * as lifecycles from "./lifecycles";
import * as policy from "./policy";

/** How each collection's entries are written, in a bundle and in a form alike. */
export const SCHEMAS: { [Name in CollectionName]: z.ZodType<Entries[Name]> } = {
  settings: facts.settings,
  processes: facts.process,
  types: facts.recordType,
  companies: facts.company,
  companySets: facts.companySet,
  organizations: facts.organization,
  roles: facts.role,
  people: facts.person,
  groups: facts.group,
  systemAdministration: facts.administrationLine,
  permissions: policy.permission,
  authorizations: policy.authorization,
  scopes: policy.scope,
  privilegeTables: policy.privilegeTable,
  lifecycles: lifecycles.lifecycle,
  masks: lifecycles.mask,
  accessRules: lifecycles.accessRule,
  grants: lifecycles.grant,
  dutyRules: duties.dutyRule,
  dutyExceptions: duties.dutyException,
};
