import { guardDownload } from "@/lib/guard/guard-download";
import { listRoles } from "@/lib/roles/list-roles";

export const GET = guardDownload(listRoles.download);
