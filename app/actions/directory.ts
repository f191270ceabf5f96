"use server";

import * as members from "@/lib/directory/change-members";
import * as status from "@/lib/directory/set-disabled";
import { guardAction } from "@/lib/guard/guard-action";

export const addMembers = guardAction(members.addMembers);
export const removeMembers = guardAction(members.removeMembers);
export const searchGroups = guardAction(members.searchGroups);
export const setDisabled = guardAction(status.setDisabled);
