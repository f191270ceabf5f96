import { guardPage } from "@/app/guard-page";
import { AccessRuleForm } from "@/components/lifecycles/access-rule-form";
import { showAccessRuleForm } from "@/lib/lifecycles/show-access-rule";

export default guardPage(showAccessRuleForm, (editor) => <AccessRuleForm {...editor} />);
