import { importFile } from "@/lib/exchange/import-file";
import { guardUpload } from "@/lib/guard/guard-upload";

export const POST = guardUpload(importFile);
