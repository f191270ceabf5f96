import { guardDownload } from "@/lib/guard/guard-download";
import { listAuthorizationPolicies } from "@/lib/permissions/list-permissions";

export const GET = guardDownload(listAuthorizationPolicies.download);
