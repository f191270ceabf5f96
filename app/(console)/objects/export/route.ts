import { guardDownload } from "@/lib/guard/guard-download";
import { listObjects } from "@/lib/objects/list-objects";

export const GET = guardDownload(listObjects.download);
