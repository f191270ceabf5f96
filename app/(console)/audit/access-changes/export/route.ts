import { guardDownload } from "@/lib/guard/guard-download";
import { accessChanges } from "@/lib/timeline/list-access-changes";

export const GET = guardDownload(accessChanges.download);
