import { guardDownload } from "@/lib/guard/guard-download";
import { listImpact } from "@/lib/impact/list-impact";

export const GET = guardDownload(listImpact.download);
