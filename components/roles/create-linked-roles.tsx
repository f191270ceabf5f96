"use client";

import { type ReactNode, useState } from "react";
import { createLinkedRoles } from "@/app/actions/roles";
import { SimpleTable } from "@/components/data-table/simple-table";
import { SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { permissionHref } from "@/lib/links";
import type { Cell, Option } from "@/lib/listing/listing";
import { LinkExplanation } from "./link-explanation";

interface Report {
  created: string[];
  skipped: { id: string; why: string }[];
}

function ReportTable({ created, skipped }: Report) {
  const row = (id: string, result: Cell) => ({ id, href: permissionHref(id), cells: { id, result } });
  return (
    <SimpleTable
      label="Result"
      columns={[
        { id: "id", label: "Code", look: "code" },
        { id: "result", label: "Result" },
      ]}
      rows={[
        ...created.map((id) => row(id, { text: "Drafted", tone: "good" })),
        ...skipped.map(({ id, why }) => row(id, { text: "Skipped", tone: "neutral", note: why })),
      ]}
    />
  );
}

/** With `roles`, there is a choice among them. With `role`, it is for that one. */
export function CreateLinkedRoles({
  processes,
  roles,
  role,
}: {
  processes: Option[];
  roles?: Option[];
  role?: string;
}): ReactNode {
  const [report, setReport] = useState<Report>();
  const label = roles ? "Create linked authorization roles" : "Create linked authorization role";
  return (
    <>
      <Dialog title={label} description={roles && <LinkExplanation />} trigger={<Button icon="link">{label}</Button>}>
        <Form
          action={createLinkedRoles}
          defaultValues={{ roles: role === undefined ? [] : [role], process: "" }}
          submitLabel={roles ? "Create drafts" : "Create draft"}
          onSuccess={roles && setReport}
        >
          {roles && <PickerField name="roles" label="Application roles" multiple required options={roles} />}
          <SelectField
            name="process"
            label="Process"
            required
            options={processes}
            help="A draft gets the role's code and description, and no rules. A code that a permission has already is skipped."
          />
        </Form>
      </Dialog>
      <Dialog
        title="Linked authorization roles"
        description={
          report?.created.length
            ? "Open each draft to give it rules and activate it. Then assign it, and apply."
            : "Nothing was created."
        }
        open={report !== undefined}
        onOpenChange={() => setReport(undefined)}
      >
        {report && <ReportTable {...report} />}
      </Dialog>
    </>
  );
}
