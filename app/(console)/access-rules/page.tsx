import { guardPage } from "@/app/guard-page";
import { ListFrame } from "@/components/lifecycles/list-frame";
import { listAccessRules } from "@/lib/lifecycles/list-access-rules";

export default guardPage(listAccessRules.show, (page) => <ListFrame {...page} path="/access-rules" />);
