import { listCompanies } from "@/lib/companies/list-companies";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listCompanies.download);
