import { listOrganizations } from "@/lib/directory/list-organizations";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listOrganizations.download);
