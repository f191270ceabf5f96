import { guardPage } from "@/app/guard-page";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { showAdjustment } from "@/lib/pricing/show-adjustment";

export default guardPage(showAdjustment, ({ record, effect, outside, reach }) => (
  <>
    <RecordHeader
      record={record}
      badges={
        <>
          {effect && <Badge tone="info">{effect}</Badge>}
          {outside && <Badge tone="warning">{outside}</Badge>}
        </>
      }
    />
    <Notice tone={reach.tone}>{reach.text}</Notice>
    <RecordDetails record={record} />
  </>
));
