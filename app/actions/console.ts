"use server";

import * as search from "@/lib/console/search-console";
import { guardAction } from "@/lib/guard/guard-action";

export const searchConsole = guardAction(search.searchConsole);
