import { guardPage } from "@/app/guard-page";
import { RuleForm } from "@/components/duties/rule-form";
import { showDutyRuleForm } from "@/lib/duties/show-rules";

export default guardPage(showDutyRuleForm, (form) => <RuleForm {...form} />);
