import { guardPage } from "@/app/guard-page";
import { TypePage } from "@/components/types/type-page";
import { showType } from "@/lib/types/show-type";

export default guardPage(showType, (page) => <TypePage page={page} />);
