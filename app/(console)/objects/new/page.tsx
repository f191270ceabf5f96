import { guardPage } from "@/app/guard-page";
import { NewObjectForm } from "@/components/objects/new-object-form";
import { showNewObject } from "@/lib/objects/create-object";

export default guardPage(showNewObject, (form) => <NewObjectForm form={form} />);
