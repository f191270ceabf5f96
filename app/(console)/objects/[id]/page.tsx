import { guardPage } from "@/app/guard-page";
import { ObjectPage } from "@/components/objects/object-page";
import { showObject } from "@/lib/objects/show-object";

export default guardPage(showObject, (object) => <ObjectPage object={object} />);
