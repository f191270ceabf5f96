import { guardDownload } from "@/lib/guard/guard-download";
import { listLines } from "@/lib/pricing/list-lines";

export const GET = guardDownload(listLines.download);
