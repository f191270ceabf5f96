"use server";

import * as rule from "@/lib/authorizations/assign-new-rule";
import * as assign from "@/lib/authorizations/assign-permissions";
import * as preview from "@/lib/authorizations/preview-assignment";
import * as save from "@/lib/authorizations/save-authorization";
import * as search from "@/lib/authorizations/search-options";
import { guardAction } from "@/lib/guard/guard-action";

export const assignNewRule = guardAction(rule.assignNewRule);
export const assignPermissions = guardAction(assign.assignPermissions);
export const previewAssignment = guardAction(preview.previewAssignment);
export const saveAuthorization = guardAction(save.saveAuthorization);
export const searchHolders = guardAction(search.searchHolders);
export const searchPeopleAndGroups = guardAction(search.searchPeopleAndGroups);
export const searchPermissions = guardAction(search.searchPermissions);
