"use server";

import { guardAction } from "@/lib/guard/guard-action";
import * as impact from "@/lib/impact/preview-impact";

export const previewImpact = guardAction(impact.previewImpact);
