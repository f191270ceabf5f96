import { guardDownload } from "@/lib/guard/guard-download";
import { listPriceLists } from "@/lib/pricing/list-price-lists";

export const GET = guardDownload(listPriceLists.download);
