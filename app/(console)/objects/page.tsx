import { guardPage } from "@/app/guard-page";
import { ObjectList } from "@/components/objects/object-list";
import { listObjects } from "@/lib/objects/list-objects";

export default guardPage(listObjects.show, (page) => <ObjectList page={page} />);
