import { guardDownload } from "@/lib/guard/guard-download";
import { duringPeriod } from "@/lib/timeline/list-during-period";

export const GET = guardDownload(duringPeriod.download);
