import { guardDownload } from "@/lib/guard/guard-download";
import { employeeGroupHistory } from "@/lib/history/list-history";

export const GET = guardDownload(employeeGroupHistory.download);
