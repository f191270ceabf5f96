import { guardDownload } from "@/lib/guard/guard-download";
import { listOffices } from "@/lib/directory/project-management-offices";

export const GET = guardDownload(listOffices.download);
