import type { Role } from "@/lib/engine/model";
import type { Preset } from "../preset";
import { approval } from "./approval";
import { codes } from "./codes";
import { ORGADMIN, SELFADMIN, SUPERADMIN } from "./define";
import { directoryTables, membership } from "./membership";
import { payment } from "./payment";
import { pricing } from "./pricing";
import { rules } from "./rules";
import { scopes } from "./scopes";
import { shipping } from "./shipping";

const resources = [...membership, ...codes, ...rules, ...pricing, ...payment, ...approval, shipping];

const role = (id: string, name: string): Role => ({ id, name, area: "b2b", screens: {}, fields: {} });

/** B2B commerce: organizations that administer their own users and resources. */
export const b2b: Preset = {
  roles: [role(SUPERADMIN, "B2B superadmin"), role(ORGADMIN, "Organization admin"), role(SELFADMIN, "Organization user")],
  types: resources.map(({ type }) => type),
  scopes,
  privilegeTables: [...directoryTables, ...resources.map(({ table }) => table)],
};
