"use server";

import * as lines from "@/lib/administration/change-lines";
import * as shown from "@/lib/administration/show-line";
import { guardAction } from "@/lib/guard/guard-action";

export const saveLine = guardAction(lines.saveLine);
export const endLine = guardAction(lines.endLine);
export const deleteLine = guardAction(lines.deleteLine);
export const searchLinePeople = guardAction(shown.searchLinePeople);
