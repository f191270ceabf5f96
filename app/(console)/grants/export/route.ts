import { guardDownload } from "@/lib/guard/guard-download";
import { listGrants } from "@/lib/lifecycles/grants";

export const GET = guardDownload(listGrants.download);
