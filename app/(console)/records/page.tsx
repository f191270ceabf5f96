import { guardPage } from "@/app/guard-page";
import { RecordTypeIndex } from "@/components/records/record-type-index";
import { PageHeader } from "@/components/ui/page-header";
import { listRecordTypes } from "@/lib/records/list-record-types";

export default guardPage(listRecordTypes, (groups) => (
  <>
    <PageHeader title="Records" description="The kinds of record that are open to you, and how many of each you may see." />
    <RecordTypeIndex groups={groups} />
  </>
));
