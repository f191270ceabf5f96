import { guardDownload } from "@/lib/guard/guard-download";
import { listMasks } from "@/lib/lifecycles/masks";

export const GET = guardDownload(listMasks.download);
