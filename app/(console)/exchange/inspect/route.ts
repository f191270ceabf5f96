import { inspectFile } from "@/lib/exchange/inspect-file";
import { guardUpload } from "@/lib/guard/guard-upload";

export const POST = guardUpload(inspectFile);
