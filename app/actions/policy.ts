"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as changes from "@/lib/policy/apply-changes";

export const applyChanges = guardAction(changes.applyChanges);
export const discardChanges = guardAction(changes.discardChanges);
