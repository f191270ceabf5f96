import { guardPage } from "@/app/guard-page";
import { DutyTabs } from "@/components/duties/duty-tabs";
import { ExceptionList } from "@/components/duties/exception-list";
import { PageHeader } from "@/components/ui/page-header";
import { listExceptions } from "@/lib/duties/exceptions";

export default guardPage(listExceptions.show, ({ title, listing, mayChange }) => (
  <>
    <PageHeader title={title} description="Conflicts that someone has accepted for a reason, until a day." />
    <DutyTabs current="/duty-exceptions" />
    <ExceptionList listing={listing} mayChange={mayChange} />
  </>
));
