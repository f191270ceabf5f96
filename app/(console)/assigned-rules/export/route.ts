import { guardDownload } from "@/lib/guard/guard-download";
import { listAssignedRules } from "@/lib/permissions/list-permissions";

export const GET = guardDownload(listAssignedRules.download);
