import { listPeople } from "@/lib/directory/list-people";
import { guardDownload } from "@/lib/guard/guard-download";

export const GET = guardDownload(listPeople.download);
