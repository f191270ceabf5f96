"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as duplication from "@/lib/pricing/duplicate-list";
import * as editing from "@/lib/pricing/edit-lines";
import * as lookUp from "@/lib/pricing/look-up-price";
import * as repricing from "@/lib/pricing/reprice-list";

export const editLines = guardAction(editing.editLines);
export const duplicateList = guardAction(duplication.duplicateList);
export const previewRepricing = guardAction(repricing.previewRepricing);
export const repriceList = guardAction(repricing.repriceList);
export const searchItems = guardAction(lookUp.searchItems);
