"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as rules from "@/lib/lifecycles/change-access-rule";
import * as lifecycles from "@/lib/lifecycles/change-lifecycle";
import * as grants from "@/lib/lifecycles/grants";
import * as masks from "@/lib/lifecycles/masks";
import * as who from "@/lib/lifecycles/search-who";

export const saveLifecycle = guardAction(lifecycles.saveLifecycle);
export const deleteLifecycle = guardAction(lifecycles.deleteLifecycle);
export const saveMask = guardAction(masks.saveMask);
export const deleteMask = guardAction(masks.deleteMask);
export const saveAccessRule = guardAction(rules.saveAccessRule);
export const deleteAccessRule = guardAction(rules.deleteAccessRule);
export const endGrants = guardAction(grants.endGrants);
export const searchWho = guardAction(who.searchWho);
