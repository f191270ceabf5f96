import { guardPage } from "@/app/guard-page";
import { ImportPanel } from "@/components/exchange/import-panel";
import { PageHeader } from "@/components/ui/page-header";
import { showPeopleImport } from "@/lib/directory/show-people-import";

export default guardPage(showPeopleImport, ({ type, kind, roles }) => (
  <>
    <PageHeader
      breadcrumbs={[{ label: type.plural, href: type.href }]}
      title={`Import ${type.noun[1]}`}
      description={[
        "A spreadsheet with the columns Name and Email is enough. A row with a known address changes that person; any other adds one.",
        ...roles.map((role) => `New users of an organization get the role ${role}.`),
        "You see the result before anything is saved.",
      ].join(" ")}
    />
    <ImportPanel kinds={[kind]} chosen={kind.id} mayImportBundle={false} />
  </>
));
