import { listCompanySets } from "@/lib/companies/list-company-sets";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listCompanySets.download);
