import { guardPage } from "@/app/guard-page";
import { LifecycleView } from "@/components/lifecycles/lifecycle-view";
import { showLifecycle } from "@/lib/lifecycles/show-lifecycle";

export const metadata = { title: "Lifecycle" };

export default guardPage(showLifecycle, (lifecycle) => <LifecycleView {...lifecycle} />);
