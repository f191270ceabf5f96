import { guardDownload } from "@/lib/guard/guard-download";
import { listDutyRules } from "@/lib/duties/show-rules";

export const GET = guardDownload(listDutyRules.download);
