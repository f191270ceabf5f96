import { guardDownload } from "@/lib/guard/guard-download";
import { permissionHistory } from "@/lib/history/list-history";

export const GET = guardDownload(permissionHistory.download);
