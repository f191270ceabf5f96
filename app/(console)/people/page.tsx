import { guardPage } from "@/app/guard-page";
import { WaitingNotice } from "@/components/directory/waiting-notice";
import { RecordList } from "@/components/records/record-list";
import { ButtonLink } from "@/components/ui/button";
import { listPeople } from "@/lib/directory/list-people";

export default guardPage(listPeople.show, ({ isStaff, invites, waiting, ...table }) => (
  <RecordList
    table={table}
    description={isStaff ? "Everyone whom Ambit decides about. Only employees get data permissions." : undefined}
    createLabel={invites ? "Invite user" : undefined}
    actions={
      table.may.create && (
        <ButtonLink href="/people/import" icon="import">
          Import
        </ButtonLink>
      )
    }
  >
    <WaitingNotice {...waiting} />
  </RecordList>
));
