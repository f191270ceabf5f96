import { guardDownload } from "@/lib/guard/guard-download";
import { listKeyRows } from "@/lib/keys/list-keys";

export const GET = guardDownload(listKeyRows.download);
