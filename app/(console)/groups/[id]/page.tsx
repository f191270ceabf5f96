import { guardPage } from "@/app/guard-page";
import { WarningNotice } from "@/components/authorizations/assignment-notices";
import { GroupMembers } from "@/components/directory/group-members";
import { HolderButtons } from "@/components/directory/holder-buttons";
import { HistoryTabs } from "@/components/history/history-tabs";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { Notice } from "@/components/ui/notice";
import { showGroup } from "@/lib/directory/show-group";

export default guardPage(showGroup, ({ record, links, passedOver, control, names, ...members }) => (
  <>
    <RecordHeader record={record} actions={<HolderButtons links={links} />} />
    {record.may.audit && <HistoryTabs href={record.href} />}
    {passedOver && (
      <Notice tone="warning" title="Only employees get data permissions">
        The authorization of this group gives nothing to {passedOver}.
      </Notice>
    )}
    <WarningNotice warning={control} />
    <RecordDetails record={record} />
    <GroupMembers group={record.id} name={record.title} mayChange={record.may.write} table={members} names={names} />
  </>
));
