import { guardDownload } from "@/lib/guard/guard-download";
import { listFindings } from "@/lib/findings/list-findings";

export const GET = guardDownload(listFindings.download);
