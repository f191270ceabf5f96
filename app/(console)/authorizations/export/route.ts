import { listAuthorizations } from "@/lib/authorizations/list-authorizations";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listAuthorizations.download);
