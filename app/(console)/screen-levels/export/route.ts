import { guardDownload } from "@/lib/guard/guard-download";
import { listScreenLevels } from "@/lib/roles/list-screen-levels";

export const GET = guardDownload(listScreenLevels.download);
