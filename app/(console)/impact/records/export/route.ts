import { guardDownload } from "@/lib/guard/guard-download";
import { listImpactRecords } from "@/lib/impact/list-impact";

export const GET = guardDownload(listImpactRecords.download);
