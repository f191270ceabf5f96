"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as types from "@/lib/types/change-type";
import * as removing from "@/lib/types/remove-field";
import * as saving from "@/lib/types/save-field";

export const createType = guardAction(types.createType);
export const editType = guardAction(types.editType);
export const deleteType = guardAction(types.deleteType);
export const saveField = guardAction(saving.saveField);
export const removeField = guardAction(removing.removeField);
