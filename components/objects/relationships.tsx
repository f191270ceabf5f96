"use client";

import type { ReactNode } from "react";
import { connectObjects } from "@/app/actions/objects";
import { SimpleTable } from "@/components/data-table/simple-table";
import { SegmentedField } from "@/components/form/choice-fields";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Section } from "@/components/ui/section";
import type { Column, Row } from "@/lib/listing/listing";
import type { RelationshipRow } from "@/lib/objects/list-relationships";
import type { ObjectView } from "@/lib/objects/show-object";
import { ChoiceField } from "./object-fields";
import { OperationDialog } from "./operation-dialog";
import { KindField, RelationshipActions } from "./relationship-actions";

const COLUMNS: Column[] = [
  { id: "kind", label: "Type" },
  { id: "direction", label: "Direction" },
  { id: "other", label: "Object" },
  { id: "description", label: "Description" },
];

const ENDS = [
  { value: "from", label: "From this object" },
  { value: "to", label: "To this object" },
];

const rowOf = ({ id, kind, end, other, frozen, description }: RelationshipRow): Row => ({
  id,
  cells: {
    kind: frozen
      ? [
          { text: kind, tone: "neutral" },
          { text: "Frozen", tone: "info" },
        ]
      : { text: kind, tone: "neutral" },
    direction: end === "from" ? "Points to" : "Comes from",
    other,
    description,
  },
});

export function Relationships({
  object,
  rows,
  total,
}: {
  object: ObjectView;
  rows: RelationshipRow[];
  total: number;
}): ReactNode {
  const { target, title, allowed } = object;
  const ends = ENDS.filter(({ value }) => allowed.includes(`${value}connect`));
  const form = {
    ...{ label: "Connect", operation: connectObjects, done: "Connected" },
    description: "This needs an access on both objects, and in the rule for its type if there is one.",
    initial: { end: ends[0]?.value, kind: "", other: "", description: "" },
    fields: (
      <>
        <SegmentedField name="end" label="Direction" options={ends} />
        <ChoiceField type={target.type} field="inheritsFrom" name="other" label="Other object" required />
        <KindField />
        <TextField name="description" label="Description" />
      </>
    ),
  };
  const actionsOf = ({ id }: Row): ReactNode => (
    <RelationshipActions target={target} relationship={rows.find((row) => row.id === id)!} />
  );
  return (
    <Section
      title="Relationships"
      description={total > rows.length && `${formatNumber(rows.length)} of ${formatNumber(total)} are listed.`}
      actions={
        ends.length > 0 && (
          <OperationDialog {...{ form, target }} subject={title} trigger={<Button icon="link">Connect</Button>} />
        )
      }
    >
      <SimpleTable
        label="Relationships"
        columns={COLUMNS}
        rows={rows.map(rowOf)}
        empty="It is connected to nothing that you may see."
        actions={rows.some(({ may }) => may.length > 0) ? actionsOf : undefined}
      />
    </Section>
  );
}
