import { guardPage } from "@/app/guard-page";
import { LifecycleForm } from "@/components/lifecycles/lifecycle-form";
import { showLifecycleForm } from "@/lib/lifecycles/show-lifecycle";

export default guardPage(showLifecycleForm, (editor) => <LifecycleForm {...editor} />);
