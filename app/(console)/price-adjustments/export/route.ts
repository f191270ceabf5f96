import { guardDownload } from "@/lib/guard/guard-download";
import { listAdjustments } from "@/lib/pricing/list-adjustments";

export const GET = guardDownload(listAdjustments.download);
