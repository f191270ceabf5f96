import { guardDownload } from "@/lib/guard/guard-download";
import { groupHistory } from "@/lib/history/list-history";

export const GET = guardDownload(groupHistory.download);
