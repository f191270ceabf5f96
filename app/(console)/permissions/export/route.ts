import { guardDownload } from "@/lib/guard/guard-download";
import { listPermissions } from "@/lib/permissions/list-permissions";

export const GET = guardDownload(listPermissions.download);
