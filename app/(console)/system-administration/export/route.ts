import { guardDownload } from "@/lib/guard/guard-download";
import { listLines } from "@/lib/administration/list-lines";

export const GET = guardDownload(listLines.download);
