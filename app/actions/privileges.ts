"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as cells from "@/lib/privileges/change-cells";
import * as tables from "@/lib/privileges/change-tables";
import * as mode from "@/lib/privileges/switch-mode";

export const saveCells = guardAction(cells.saveCells);
export const addPrivilege = guardAction(cells.addPrivilege);
export const createTable = guardAction(tables.createTable);
export const restoreTable = guardAction(tables.restoreTable);
export const deleteTable = guardAction(tables.deleteTable);
export const switchMode = guardAction(mode.switchMode);
