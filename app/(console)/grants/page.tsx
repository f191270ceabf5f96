import { guardPage } from "@/app/guard-page";
import { GrantList } from "@/components/lifecycles/grant-list";
import { listGrants } from "@/lib/lifecycles/grants";

export default guardPage(listGrants.show, (page) => <GrantList {...page} />);
