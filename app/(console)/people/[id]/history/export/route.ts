import { guardDownload } from "@/lib/guard/guard-download";
import { personHistory } from "@/lib/history/list-history";

export const GET = guardDownload(personHistory.download);
