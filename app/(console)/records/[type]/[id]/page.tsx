import { guardPage } from "@/app/guard-page";
import { PrintLock } from "@/components/records/print-lock";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { RelatedRecordsView } from "@/components/relations/related-records";
import { RightsSummary } from "@/components/rights/rights-summary";
import { Section } from "@/components/ui/section";
import { showRecord } from "@/lib/records/show-record";

export default guardPage(showRecord, (record) => (
  <PrintLock open={record.may.print} what={`this ${record.type.noun[0]}`}>
    <RecordHeader record={record} />
    <RecordDetails record={record} />
    {record.related && <RelatedRecordsView related={record.related} target={{ id: record.id, title: record.title }} />}
    {record.rights && (
      <div className="print:hidden">
        <Section title="Your access">
          <RightsSummary rights={record.rights} />
        </Section>
      </div>
    )}
  </PrintLock>
));
