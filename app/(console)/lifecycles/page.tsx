import { guardPage } from "@/app/guard-page";
import { ListFrame } from "@/components/lifecycles/list-frame";
import { listLifecycles } from "@/lib/lifecycles/list-lifecycles";

export default guardPage(listLifecycles.show, (page) => <ListFrame {...page} path="/lifecycles" />);
