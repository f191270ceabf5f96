import { guardPage } from "@/app/guard-page";
import { PersonEditor } from "@/components/directory/person-editor";
import { showNewPersonForm } from "@/lib/directory/show-person-form";

export default guardPage(showNewPersonForm, (form) => <PersonEditor form={form} />);
