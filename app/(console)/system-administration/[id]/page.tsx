import { guardPage } from "@/app/guard-page";
import { LineView } from "@/components/administration/line-view";
import { showLine } from "@/lib/administration/show-line";

export default guardPage(showLine, (shown) => <LineView {...shown} />);
