import { guardDownload } from "@/lib/guard/guard-download";
import { listEntries } from "@/lib/log/list-entries";

export const GET = guardDownload(listEntries.download);
