"use server";

import * as rules from "@/lib/duties/change-rule";
import * as exceptions from "@/lib/duties/exceptions";
import { guardAction } from "@/lib/guard/guard-action";

export const saveDutyRule = guardAction(rules.saveDutyRule);
export const deleteDutyRule = guardAction(rules.deleteDutyRule);
export const makeException = guardAction(exceptions.makeException);
export const withdrawExceptions = guardAction(exceptions.withdrawExceptions);
