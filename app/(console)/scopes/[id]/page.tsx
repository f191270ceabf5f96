import { guardPage } from "@/app/guard-page";
import { ScopePage } from "@/components/privileges/scope-page";
import { showScope } from "@/lib/scopes/show-scope";

export default guardPage(showScope, (page) => <ScopePage page={page} />);
