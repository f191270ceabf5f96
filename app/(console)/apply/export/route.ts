import { listPendingChanges } from "@/lib/policy/list-pending-changes";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listPendingChanges.download);
