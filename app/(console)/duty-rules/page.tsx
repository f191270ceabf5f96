import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { DutyTabs } from "@/components/duties/duty-tabs";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { listDutyRules } from "@/lib/duties/show-rules";

export default guardPage(listDutyRules.show, ({ title, listing, mayChange }) => {
  const create = mayChange && (
    <ButtonLink href="/duty-rules/new" variant="primary" icon="add">
      New rule
    </ButtonLink>
  );
  return (
    <>
      <PageHeader
        title={title}
        description="Each names two things that one person should not both be able to do."
        actions={create}
      />
      <DutyTabs current="/duty-rules" />
      <DataTable
        listing={listing}
        noun={["rule", "rules"]}
        exportPath="/duty-rules/export"
        empty={{ title: "No rules", action: create }}
      />
    </>
  );
});
