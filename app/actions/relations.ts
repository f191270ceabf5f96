"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as assignments from "@/lib/relations/change-assignments";

export const assignRecords = guardAction(assignments.assignRecords);
export const unassignRecords = guardAction(assignments.unassignRecords);
export const searchAssignable = guardAction(assignments.searchAssignable);
