"use server";

import * as choices from "@/lib/audit/choices";
import { guardAction } from "@/lib/guard/guard-action";

export const findHoldersThen = guardAction(choices.findHoldersThen);
export const findRecordsThen = guardAction(choices.findRecordsThen);
