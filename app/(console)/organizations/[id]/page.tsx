import { guardPage } from "@/app/guard-page";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { RelatedRecordsView } from "@/components/relations/related-records";
import { CopyField } from "@/components/ui/copy-field";
import { showOrganization } from "@/lib/directory/show-organization";

export default guardPage(showOrganization, ({ record, related }) => (
  <>
    <RecordHeader record={record} />
    <RecordDetails record={record} />
    <div className="max-w-md">
      <CopyField
        label="Organization code"
        value={record.code}
        help="Another organization needs this exact code to offer it a price list, an approval matrix or a delegation table."
      />
    </div>
    {related && <RelatedRecordsView related={related} target={{ id: record.id, title: record.title }} />}
  </>
));
