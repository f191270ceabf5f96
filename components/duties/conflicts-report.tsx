"use client";

import type { ReactNode } from "react";
import { MomentField } from "@/components/audit/moment-field";
import { ReportFrame } from "@/components/audit/report-frame";
import { RowCells } from "@/components/data-table/row-cells";
import { DataTable, type RowEditor } from "@/components/data-table/data-table";
import { SelectField } from "@/components/form/choice-fields";
import { ParameterForm } from "@/components/form/parameter-form";
import type { listConflicts } from "@/lib/duties/list-conflicts";
import type { ResultOf } from "@/lib/guard/use-case";
import { DutyTabs } from "./duty-tabs";
import { ExceptionDialog } from "./exception-dialog";

export function ConflictsReport({ rule, rules, mayExcept, ...report }: ResultOf<typeof listConflicts.show>): ReactNode {
  const { moment, listing } = report;
  const editor: RowEditor = {
    pinned: [],
    cells(id, columns) {
      const row = listing.rows.find((each) => each.id === id)!;
      return (
        <>
          <RowCells columns={columns} row={row} />
          <td className="py-1 print:hidden">
            <ExceptionDialog conflict={row} />
          </td>
        </>
      );
    },
  };
  const form = (
    <>
      <DutyTabs current="/duties" />
      <ParameterForm defaultValues={{ at: moment.at, rule }}>
        <MomentField moment={moment} />
        <SelectField name="rule" label="Rule" options={rules} placeholder="All active rules" />
      </ParameterForm>
    </>
  );
  return (
    <ReportFrame report={report} description="People who can do two things that should be kept apart." form={form}>
      <DataTable
        report
        listing={listing}
        noun={["conflict", "conflicts"]}
        exportPath="/duties/export"
        editor={mayExcept ? editor : undefined}
        empty={{ icon: "good", title: "No conflicts" }}
      />
    </ReportFrame>
  );
}
