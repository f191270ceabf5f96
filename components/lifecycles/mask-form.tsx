"use client";

import type { ReactNode } from "react";
import { searchHolders } from "@/app/actions/authorizations";
import { saveMask } from "@/app/actions/lifecycles";
import { Field, useField } from "@/components/form/field";
import { Form } from "@/components/form/form";
import { PickerField } from "@/components/form/picker-field";
import type { Access } from "@/lib/engine/lifecycles/accesses";
import type { Mask } from "@/lib/engine/lifecycles/model";
import { AccessMatrix } from "./access-matrix";
import { SAVED } from "./words";

function AccessesField() {
  const field = useField<Access[]>({ name: "accesses", label: "Accesses", compact: true });
  return (
    <Field field={field} group>
      <AccessMatrix
        label="Accesses"
        place="mask"
        columns={[{ who: "At most", accesses: field.value ?? [] }]}
        onChange={(_column, accesses) => field.setValue(accesses)}
      />
    </Field>
  );
}

/** Without `startedFrom`, for a new mask. */
export function MaskForm({ mask, startedFrom }: { mask: Mask; startedFrom?: number }): ReactNode {
  return (
    <Form
      action={saveMask}
      defaultValues={{ ...mask, startedFrom }}
      submitLabel="Save mask"
      successMessage={SAVED}
      hrefAfter={String}
      cancelHref="/masks"
    >
      {startedFrom === undefined && (
        <PickerField
          name="person"
          label="Person"
          required
          search={(text) => searchHolders({ kind: "person", text })}
          className="max-w-sm"
        />
      )}
      <AccessesField />
    </Form>
  );
}
