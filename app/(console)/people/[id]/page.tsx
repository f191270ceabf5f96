import { guardPage } from "@/app/guard-page";
import { PersonHeader, PersonOverview } from "@/components/directory/person-view";
import { HistoryTabs } from "@/components/history/history-tabs";
import { showPerson } from "@/lib/directory/show-person";

export default guardPage(showPerson, (person) => (
  <>
    <PersonHeader person={person} />
    {person.record.may.audit && <HistoryTabs href={person.record.href} />}
    <PersonOverview person={person} />
  </>
));
