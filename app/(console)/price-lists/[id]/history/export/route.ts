import { guardDownload } from "@/lib/guard/guard-download";
import { priceListHistory } from "@/lib/pricing/list-history";

export const GET = guardDownload(priceListHistory.download);
