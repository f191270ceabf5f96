"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as change from "@/lib/scopes/change-scope";

export const saveScope = guardAction(change.saveScope);
export const restoreScope = guardAction(change.restoreScope);
export const deleteScope = guardAction(change.deleteScope);
