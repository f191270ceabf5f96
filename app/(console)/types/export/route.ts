import { guardDownload } from "@/lib/guard/guard-download";
import { listTypes } from "@/lib/types/list-types";

export const GET = guardDownload(listTypes.download);
