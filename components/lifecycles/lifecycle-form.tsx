"use client";

import type { ReactNode } from "react";
import { saveLifecycle } from "@/app/actions/lifecycles";
import { CheckboxField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { PageHeader } from "@/components/ui/page-header";
import { labelOf } from "@/lib/engine/lifecycles/words";
import type { ResultOf } from "@/lib/guard/use-case";
import { lifecycleHref } from "@/lib/lifecycles/links";
import type { showLifecycleForm } from "@/lib/lifecycles/show-lifecycle";
import { StatesSection } from "./states-section";
import { WhoNames } from "./who-field";
import { SAVED } from "./words";

export function LifecycleForm(editor: ResultOf<typeof showLifecycleForm>): ReactNode {
  const { values, choices } = editor;
  const own = values.startedFrom === undefined ? [] : [{ label: labelOf(values), href: lifecycleHref(values.id) }];
  const breadcrumbs = [{ label: "Lifecycles", href: "/lifecycles" }, ...own];
  return (
    <WhoNames initial={choices.known}>
      <PageHeader breadcrumbs={breadcrumbs} title={own.length ? `Edit ${labelOf(values)}` : "New lifecycle"} />
      <Form
        action={saveLifecycle}
        defaultValues={values}
        submitLabel="Save lifecycle"
        successMessage={SAVED}
        hrefAfter={String}
        cancelHref={breadcrumbs.at(-1)!.href}
      >
        <FormSection title="Lifecycle" description="Objects and the API name it by its ID.">
          <FormRow>
            <TextField name="label" label="Name" />
            <TextField name="id" label="ID" placeholder="From the name" disabled={own.length > 0} />
          </FormRow>
          <CheckboxField
            name="enforceLocking"
            label="Enforce locking"
            help="A lock is then taken only by editing a file, never by itself."
          />
        </FormSection>
        <StatesSection {...editor} />
      </Form>
    </WhoNames>
  );
}
