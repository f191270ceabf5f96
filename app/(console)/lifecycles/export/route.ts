import { guardDownload } from "@/lib/guard/guard-download";
import { listLifecycles } from "@/lib/lifecycles/list-lifecycles";

export const GET = guardDownload(listLifecycles.download);
