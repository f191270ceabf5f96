import { guardDownload } from "@/lib/guard/guard-download";
import { authorizationHistory } from "@/lib/history/list-history";

export const GET = guardDownload(authorizationHistory.download);
