import { guardDownload } from "@/lib/guard/guard-download";
import { listAccessRules } from "@/lib/lifecycles/list-access-rules";

export const GET = guardDownload(listAccessRules.download);
