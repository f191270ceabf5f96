import { guardPage } from "@/app/guard-page";
import { ListFrame } from "@/components/lifecycles/list-frame";
import { listMasks } from "@/lib/lifecycles/masks";

export default guardPage(listMasks.show, (page) => <ListFrame {...page} path="/masks" />);
