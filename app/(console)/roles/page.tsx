import { guardPage } from "@/app/guard-page";
import { RecordRows } from "@/components/records/record-rows";
import { CreateLinkedRoles } from "@/components/roles/create-linked-roles";
import { RolesHeader } from "@/components/roles/roles-header";
import { ButtonLink } from "@/components/ui/button";
import { listRoles } from "@/lib/roles/list-roles";

export default guardPage(listRoles.show, ({ linking, ...table }) => {
  const create = table.may.create && (
    <ButtonLink href="/roles/new" variant="primary" icon="add">
      New role
    </ButtonLink>
  );
  const actions = (
    <>
      {linking.processes.length > 0 && <CreateLinkedRoles {...linking} />}
      {table.may.create && table.may.import && (
        <ButtonLink href="/exchange?as=roles" icon="import">
          Import
        </ButtonLink>
      )}
      {create}
    </>
  );
  return (
    <>
      <RolesHeader current="/roles" actions={actions} />
      <RecordRows
        table={table}
        empty={{ icon: "roles", title: "No roles to show", description: "A security administrator adds them.", action: create }}
      />
    </>
  );
});
