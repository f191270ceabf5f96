"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as keys from "@/lib/keys/manage-keys";

export const createKey = guardAction(keys.createKey);
export const revokeKeys = guardAction(keys.revokeKeys);
