"use client";

import type { ReactNode } from "react";
import { assignRecords, searchAssignable, unassignRecords } from "@/app/actions/relations";
import { DataTable } from "@/components/data-table/data-table";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import { FormImpact } from "@/components/impact/form-impact";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { PrintLock } from "@/components/records/print-lock";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { LinkTabs } from "@/components/ui/link-tabs";
import { Section } from "@/components/ui/section";
import { editShape, type Edit } from "@/lib/impact/edit";
import type { RelatedRecords } from "@/lib/relations/related-records";

interface RelatedProps {
  related: RelatedRecords;
  target: { id: string; title: string };
}

/** Only changes to people and groups have a preview. */
const editsOf = (edit: object): Edit[] => [editShape.safeParse(edit).data ?? []].flat();

function AssignDialog({ related: { table, field }, target }: RelatedProps) {
  const { id, noun, plural } = table.type;
  const relation = { type: id, field, target: target.id };
  return (
    <Dialog
      title={`Assign ${noun[1]} to ${target.title}`}
      description="Access that follows from this changes at once."
      trigger={<Button icon="link">Assign {noun[1]}</Button>}
    >
      <Form action={assignRecords} defaultValues={{ ...relation, ids: [] }} submitLabel="Assign" successMessage="Assigned">
        <PickerField name="ids" label={plural} multiple required search={(text) => searchAssignable({ ...relation, text })} />
        <FormImpact<{ ids: string[] }> edits={({ ids }) => editsOf({ type: id, field, ids, add: [target.id] })} />
      </Form>
    </Dialog>
  );
}

export function RelatedRecordsView({ related, target }: RelatedProps): ReactNode {
  const { tabs, table, field, exportPath, addHref, mayAssign, mayRemove } = related;
  const { type, listing, may } = table;
  const removal = {
    label: "Remove",
    confirm: `They no longer belong to ${target.title}, and access that follows from that ends at once. Nothing is deleted.`,
    preview: (ids: string[]) => <ImpactPreview edits={editsOf({ type: type.id, field, ids, remove: [target.id] })} />,
    done: `Removed from ${target.title}`,
    run: (ids: string[]) => unassignRecords({ type: type.id, field, target: target.id, ids }),
  };
  const actions = (
    <>
      {mayAssign && <AssignDialog related={related} target={target} />}
      {addHref && (
        <ButtonLink href={addHref} icon="add">
          New {type.noun[0]}
        </ButtonLink>
      )}
    </>
  );
  const empty = {
    title: `No ${type.noun[1]} here`,
    description: mayAssign ? `Assign some to ${target.title}.` : addHref ? "Add the first one." : "None that you may see.",
  };
  return (
    <PrintLock open={may.print} what={type.noun[1]}>
      <Section title={tabs.length === 1 ? tabs[0]!.label : "Related records"} actions={actions}>
        {tabs.length > 1 && (
          <div className="sm:*:flex-wrap sm:*:gap-y-0">
            <LinkTabs label="Related records" tabs={tabs} />
          </div>
        )}
        {tabs.length > 1 && <h3 className="hidden font-medium print:block">{tabs.find(({ current }) => current)?.label}</h3>}
        <DataTable
          key={`${type.id} ${field}`}
          listing={listing}
          noun={type.noun}
          exportPath={exportPath}
          empty={empty}
          bulkActions={mayRemove ? [removal] : []}
        />
      </Section>
    </PrintLock>
  );
}
