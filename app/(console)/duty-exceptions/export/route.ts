import { guardDownload } from "@/lib/guard/guard-download";
import { listExceptions } from "@/lib/duties/exceptions";

export const GET = guardDownload(listExceptions.download);
