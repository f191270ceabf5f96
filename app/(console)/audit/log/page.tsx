import { guardPage } from "@/app/guard-page";
import { LogView } from "@/components/log/log-view";
import { listEntries } from "@/lib/log/list-entries";

export default guardPage(listEntries.show, (page) => <LogView {...page} />);
