import { exportFile } from "@/lib/exchange/export-file";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(exportFile);
