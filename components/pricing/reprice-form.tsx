"use client";

import type { ReactNode } from "react";
import { previewRepricing, repriceList } from "@/app/actions/pricing";
import { SimpleTable } from "@/components/data-table/simple-table";
import { SegmentedField, SelectField } from "@/components/form/choice-fields";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { PreviewedForm } from "@/components/form/previewed-form";
import { TextField } from "@/components/form/text-fields";
import { countInWords, formatNumber } from "@/components/ui/counts";
import { Notice } from "@/components/ui/notice";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import type { ListSummary } from "@/lib/pricing/price-list";
import type * as repricing from "@/lib/pricing/reprice-list";

const DIRECTIONS = [
  { value: "raise", label: "Raise" },
  { value: "lower", label: "Lower" },
];

const ROUNDINGS = [
  { value: "as-is", label: "The decimals it has now" },
  { value: "0", label: "A whole number" },
  ...[1, 2, 3, 4, 6].map((count) => ({ value: String(count), label: countInWords(count, ["decimal", "decimals"]) })),
];

const COLUMNS: Column[] = [
  { id: "item", label: "Item", look: "code" },
  { id: "unit", label: "Unit" },
  { id: "quantity", label: "From qty", look: "number" },
  { id: "price", label: "Now", look: "number" },
  { id: "next", label: "New price", look: "number" },
];

function Preview({ lines, changed, zeroed, rounding, rows }: ResultOf<typeof repricing.previewRepricing>) {
  return (
    <>
      <p>
        <span className="font-medium">
          {formatNumber(changed)} of {countInWords(lines, ["price", "prices"])} will change.
        </span>{" "}
        {rounding}
      </p>
      {zeroed > 0 && (
        <Notice tone="warning">{countInWords(zeroed, ["price", "prices"])} will become 0. Keep more decimals.</Notice>
      )}
      <SimpleTable label="New prices" columns={COLUMNS} rows={rows} empty="No line matches." />
      {lines > rows.length && <p className="text-muted">These are the first {rows.length}.</p>}
    </>
  );
}

export function RepriceForm({ list }: { list: ListSummary }): ReactNode {
  return (
    <PreviewedForm
      action={repriceList}
      preview={previewRepricing}
      show={(preview) => <Preview {...preview} />}
      previewDescription="Nothing changes until you save. The History tab keeps the old prices."
      defaultValues={{ id: list.id, direction: "raise", percent: "", rounding: "as-is", prefix: "" }}
      submitLabel="Save the new prices"
      successMessage={(done) => done}
      hrefAfter={list.href}
      cancelHref={list.href}
    >
      <FormSection title="Change">
        <FormRow>
          <SegmentedField name="direction" label="Direction" options={DIRECTIONS} />
          <TextField name="percent" label="By percent" inputMode="decimal" placeholder="3.5" required autoFocus />
          <SelectField name="rounding" label="Round each price to" options={ROUNDINGS} />
        </FormRow>
        <TextField name="prefix" label="Only items that begin with" help="Leave it blank for every line. Letter case counts." />
      </FormSection>
    </PreviewedForm>
  );
}
