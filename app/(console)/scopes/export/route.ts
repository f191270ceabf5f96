import { guardDownload } from "@/lib/guard/guard-download";
import { listScopes } from "@/lib/scopes/list-scopes";

export const GET = guardDownload(listScopes.download);
