import { guardPage } from "@/app/guard-page";
import { LifecycleView } from "@/components/lifecycles/lifecycle-view";
import { showLifecycle } from "@/lib/lifecycles/show-lifecycle";

export default guardPage(showLifecycle, (lifecycle) => <LifecycleView {...lifecycle} />);
