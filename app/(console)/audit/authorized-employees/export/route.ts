import { authorizedEmployees } from "@/lib/audit/list-authorized-employees";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(authorizedEmployees.download);
