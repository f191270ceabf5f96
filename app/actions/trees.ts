"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as branches from "@/lib/trees/list-branch";

export const listBranch = guardAction(branches.listBranch);
