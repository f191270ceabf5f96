"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as holders from "@/lib/roles/change-holders";
import * as links from "@/lib/roles/link-roles";
import * as levels from "@/lib/roles/set-screen-levels";

export const setScreenLevels = guardAction(levels.setScreenLevels);
export const changeHolders = guardAction(holders.changeHolders);
export const searchPossibleHolders = guardAction(holders.searchPossibleHolders);
export const createLinkedRoles = guardAction(links.createLinkedRoles);
export const assignLinkedRole = guardAction(links.assignLinkedRole);
