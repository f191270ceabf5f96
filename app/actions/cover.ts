"use server";

import * as arrange from "@/lib/cover/arrange-cover";
import * as preview from "@/lib/cover/preview-cover";
import { guardAction } from "@/lib/guard/guard-action";

export const arrangeCover = guardAction(arrange.arrangeCover);
export const previewCover = guardAction(preview.previewCover);
