import { guardDownload } from "@/lib/guard/guard-download";
import { listAuthorizationRoles } from "@/lib/permissions/list-permissions";

export const GET = guardDownload(listAuthorizationRoles.download);
