"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as expire from "@/lib/permissions/expire-assigned-rules";
import * as preview from "@/lib/permissions/preview-rules";
import * as save from "@/lib/permissions/save-permission";
import * as search from "@/lib/permissions/search-values";

export const savePermission = guardAction(save.savePermission);
export const expireAssignedRules = guardAction(expire.expireAssignedRules);
export const previewRules = guardAction(preview.previewRules);
export const searchValues = guardAction(search.searchValues);
export const searchEmployees = guardAction(search.searchEmployees);
