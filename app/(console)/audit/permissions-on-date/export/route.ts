import { permissionsOnDate } from "@/lib/audit/list-permissions-on-date";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(permissionsOnDate.download);
