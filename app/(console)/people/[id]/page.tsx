import { guardPage } from "@/app/guard-page";
import { PersonHeader, PersonOverview } from "@/components/directory/person-view";
import { showPerson } from "@/lib/directory/show-person";

export const metadata = { title: "Person" };

export default guardPage(showPerson, (person) => (
  <>
    <PersonHeader person={person} />
    <PersonOverview person={person} />
  </>
));
