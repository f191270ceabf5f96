import { guardPage } from "@/app/guard-page";
import { WordsTable } from "@/components/privileges/words-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { listInWords } from "@/lib/engine/labels";
import { showOwnPrivileges } from "@/lib/privileges/show-own-privileges";

const COLUMNS = Object.entries({
  name: "Records",
  create: "Create",
  read: "Read",
  update: "Update",
  delete: "Delete",
  other: "Also",
}).map(([id, label]) => ({ id, label }));

export default guardPage(showOwnPrivileges, ({ roles, employee, rows }) => (
  <>
    <PageHeader
      title="What you can do"
      description={
        <>
          {roles.length ? `As ${listInWords(roles, "and", Infinity)}.` : "You have no role."} A security administrator decides
          this. {employee && "What you have through data permissions and lifecycles is not listed here."}
        </>
      }
      actions={<PrintButton />}
    />
    {rows.length > 0 ? (
      <WordsTable label="What you can do" columns={COLUMNS} rows={rows} />
    ) : (
      <EmptyState title="No privileges" description="Ask your administrator for a role." />
    )}
  </>
));
