import { guardDownload } from "@/lib/guard/guard-download";
import { listTables } from "@/lib/privileges/list-tables";

export const GET = guardDownload(listTables.download);
