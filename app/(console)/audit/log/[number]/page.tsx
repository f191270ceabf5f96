import { guardPage } from "@/app/guard-page";
import { EntryView } from "@/components/log/entry-view";
import { showEntry } from "@/lib/log/show-entry";

export default guardPage(showEntry.show, (page) => <EntryView {...page} />);
