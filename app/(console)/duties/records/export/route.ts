import { guardDownload } from "@/lib/guard/guard-download";
import { listConflictRecords } from "@/lib/duties/list-conflict-records";

export const GET = guardDownload(listConflictRecords.download);
