import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { DateField } from "@/components/form/text-fields";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import type { ResultOf } from "@/lib/guard/use-case";
import { LOG_HREF, VERIFY_HREF } from "@/lib/log/links";
import type { listEntries } from "@/lib/log/list-entries";
import { PrintedHeading } from "./printed-heading";

export function LogView(page: ResultOf<typeof listEntries.show>): ReactNode {
  return (
    <>
      <PageHeader
        title={page.title}
        description="Every change, import, Apply, export, sign-in and refused write. Open an entry for before and after. Search by words, or by the id or code of what was changed."
        actions={
          <ButtonLink href={VERIFY_HREF} icon="permissions">
            Verify the log
          </ButtonLink>
        }
      />
      <PrintedHeading page={page} />
      <ParameterForm defaultValues={page.period}>
        <DateField name="from" label="First day" />
        <DateField name="to" label="Last day" />
      </ParameterForm>
      <DataTable
        report
        listing={page.listing}
        noun={["entry", "entries"]}
        exportPath={`${LOG_HREF}/export`}
        empty={{ icon: "audit", title: "Nothing was logged in this period", description: "Choose other days, or none." }}
      />
    </>
  );
}
