import { guardDownload } from "@/lib/guard/guard-download";
import { explainAccess } from "@/lib/explain/explain-access";

export const GET = guardDownload(explainAccess.download);
