"use server";

import * as copy from "@/lib/copying/copy-permissions";
import * as preview from "@/lib/copying/preview-copy";
import * as search from "@/lib/copying/search-departments";
import { guardAction } from "@/lib/guard/guard-action";

export const copyPermissions = guardAction(copy.copyPermissions);
export const previewCopy = guardAction(preview.previewCopy);
export const searchDepartments = guardAction(search.searchDepartments);
