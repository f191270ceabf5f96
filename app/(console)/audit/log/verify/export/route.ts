import { guardDownload } from "@/lib/guard/guard-download";
import { showVerification } from "@/lib/log/show-verification";

export const GET = guardDownload(showVerification.download);
