import { guardDownload } from "@/lib/guard/guard-download";
import { listRecords } from "@/lib/records/list-records";

export const GET = guardDownload(listRecords.download, { type: "erp.department" });
