import { documentPermissions } from "@/lib/audit/list-document-permissions";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(documentPermissions.download, { selection: "projects" });
