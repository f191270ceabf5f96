"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as activate from "@/lib/templates/activate-role";
import * as draft from "@/lib/templates/draft-role";

export const draftRole = guardAction(draft.draftRole);
export const activateRole = guardAction(activate.activateRole);
