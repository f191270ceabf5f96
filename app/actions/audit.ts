"use server";

import * as choices from "@/lib/audit/choices";
import { guardAction } from "@/lib/guard/guard-action";
import * as timeline from "@/lib/timeline/choices";

export const findHoldersThen = guardAction(choices.findHoldersThen);
export const findRecordsThen = guardAction(choices.findRecordsThen);
export const findDuring = guardAction(timeline.findDuring);
export const findActionsDuring = guardAction(timeline.findActionsDuring);
