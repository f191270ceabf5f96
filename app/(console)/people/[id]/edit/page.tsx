import { guardPage } from "@/app/guard-page";
import { PersonEditor } from "@/components/directory/person-editor";
import { showEditPersonForm } from "@/lib/directory/show-person-form";

export default guardPage(showEditPersonForm, (form) => <PersonEditor form={form} />);
