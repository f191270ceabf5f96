import { listGroups } from "@/lib/directory/list-groups";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listGroups.download);
