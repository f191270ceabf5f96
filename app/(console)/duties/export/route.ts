import { guardDownload } from "@/lib/guard/guard-download";
import { listConflicts } from "@/lib/duties/list-conflicts";

export const GET = guardDownload(listConflicts.download);
