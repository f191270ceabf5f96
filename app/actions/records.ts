"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as creation from "@/lib/records/create-record";
import * as deletion from "@/lib/records/delete-records";
import * as options from "@/lib/records/search-options";
import * as update from "@/lib/records/update-record";

export const createRecord = guardAction(creation.createRecord);
export const updateRecord = guardAction(update.updateRecord);
export const deleteRecords = guardAction(deletion.deleteRecords);
export const searchOptions = guardAction(options.searchOptions);
