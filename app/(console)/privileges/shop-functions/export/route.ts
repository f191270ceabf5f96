import { guardDownload } from "@/lib/guard/guard-download";
import { listShopFunctions } from "@/lib/privileges/list-shop-functions";

export const GET = guardDownload(listShopFunctions.download);
