import { guardPage } from "@/app/guard-page";
import { ScopePage } from "@/components/privileges/scope-page";
import { showScope } from "@/lib/scopes/show-scope";

export const metadata = { title: "Scope" };

export default guardPage(showScope, (page) => <ScopePage page={page} />);
