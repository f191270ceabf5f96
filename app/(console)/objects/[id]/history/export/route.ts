import { guardDownload } from "@/lib/guard/guard-download";
import { objectHistory } from "@/lib/objects/object-history";

export const GET = guardDownload(objectHistory.download);
