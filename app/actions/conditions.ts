"use server";

import * as search from "@/lib/conditions/search-condition-values";
import { guardAction } from "@/lib/guard/guard-action";

export const searchConditionValues = guardAction(search.searchConditionValues);
