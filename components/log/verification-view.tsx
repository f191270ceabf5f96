import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ParameterForm } from "@/components/form/parameter-form";
import { TextField } from "@/components/form/text-fields";
import { CopyField } from "@/components/ui/copy-field";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { ResultOf } from "@/lib/guard/use-case";
import { LOG_HREF, VERIFY_HREF } from "@/lib/log/links";
import type { showVerification } from "@/lib/log/show-verification";
import { PrintedHeading } from "./printed-heading";

export function VerificationView(page: ResultOf<typeof showVerification.show>): ReactNode {
  const { written, problem, result, listing } = page;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Audit Log", href: LOG_HREF }]}
        title="Verify the log"
        description="Recomputes the chain of hashes, and compares the data and its history with what each entry sealed."
      />
      <PrintedHeading page={page} />
      <ParameterForm defaultValues={{ head: written }} submitLabel="Check the head">
        <TextField
          name="head"
          label="A head that you kept"
          placeholder="NUMBER:HASH"
          help="Every report prints one, as “Log head”."
        />
      </ParameterForm>
      {problem && (
        <Notice tone="danger" title="Nothing was checked">
          {problem}
        </Notice>
      )}
      {result && (
        <>
          <div className="space-y-5 print:hidden">
            <Notice tone={result.isIntact ? "good" : "danger"} title={result.verdict}>
              {result.notes.join(" ")}
            </Notice>
            {result.isIntact && (
              <CopyField
                label="The head now"
                value={result.head}
                help="Keep it where nobody who runs this database can change it."
              />
            )}
          </div>
          <DataTable
            report
            listing={listing}
            noun={["fault", "faults"]}
            exportPath={`${VERIFY_HREF}/export`}
            empty={{ icon: "good", title: "No faults were found" }}
          />
        </>
      )}
    </>
  );
}
