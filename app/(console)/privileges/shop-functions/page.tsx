import { guardPage } from "@/app/guard-page";
import { ShopFunctions } from "@/components/privileges/shop-functions";
import { listShopFunctions } from "@/lib/privileges/list-shop-functions";

export default guardPage(listShopFunctions.show, (report) => <ShopFunctions report={report} />);
