import { guardDownload } from "@/lib/guard/guard-download";
import { administrationHistory } from "@/lib/history/list-history";

export const GET = guardDownload(administrationHistory.download);
