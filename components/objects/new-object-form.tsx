"use client";

import type { ReactNode } from "react";
import { createObject } from "@/app/actions/objects";
import { SelectField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { PageHeader } from "@/components/ui/page-header";
import type { ResultOf } from "@/lib/guard/use-case";
import type { showNewObject } from "@/lib/objects/create-object";
import { objectsHref } from "@/lib/objects/links";
import { AttributeFields, ChoiceField } from "./object-fields";

export function NewObjectForm({ form }: { form: ResultOf<typeof showNewObject> }): ReactNode {
  const { type, original, lifecycles, fields, initial } = form;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: type.plural, href: objectsHref(type.id) }]}
        title={original ? `Clone ${original}` : `New ${type.noun[0]}`}
        description={original && "The clone takes the attributes that you may read, and no signatures, relationships or grants."}
      />
      <Form
        action={createObject}
        defaultValues={initial}
        submitLabel={`Create ${type.noun[0]}`}
        successMessage={`${type.label} created`}
        hrefAfter={({ href }) => href}
        cancelHref={objectsHref(type.id)}
      >
        <FormSection title="Identity" description="You will be its owner, and it starts in the first state of its lifecycle.">
          <div className="grid items-start gap-4 sm:grid-cols-2">
            <TextField name="name" label="Name" required autoFocus />
            <ChoiceField type={type.id} name="kind" label="Type" required allowCustom />
            <SelectField name="lifecycle" label="Lifecycle" required options={lifecycles} />
            <ChoiceField type={type.id} name="vault" label="Vault" allowCustom />
          </div>
        </FormSection>
        {fields.length > 0 && (
          <FormSection title="Attributes" description="An attribute with an access rule of its own is filled in afterwards.">
            <AttributeFields type={type.id} fields={fields} />
          </FormSection>
        )}
      </Form>
    </>
  );
}
