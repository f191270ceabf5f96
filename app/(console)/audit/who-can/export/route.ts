import { whoCan } from "@/lib/audit/list-who-can";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(whoCan.download);
