import type { Preset } from "../preset";
import { roles } from "./roles";
import { scopes } from "./scopes";
import { privilegeTables } from "./tables";
import { types } from "./types";

/** Shop managers reach records along the references that lead to their shops. */
export const shops: Preset = { roles, types, scopes, privilegeTables };
