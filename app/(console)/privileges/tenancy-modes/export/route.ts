import { guardDownload } from "@/lib/guard/guard-download";
import { listModes } from "@/lib/privileges/list-modes";

export const GET = guardDownload(listModes.download);
