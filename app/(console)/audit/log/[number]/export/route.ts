import { guardDownload } from "@/lib/guard/guard-download";
import { showEntry } from "@/lib/log/show-entry";

export const GET = guardDownload(showEntry.download);
