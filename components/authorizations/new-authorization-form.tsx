"use client";

import { type ReactNode, useEffect } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { assignPermissions, searchHolders } from "@/app/actions/authorizations";
import { SegmentedField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { FailureNotice } from "@/components/ui/failure-notice";
import type { showNewAuthorization } from "@/lib/authorizations/show-forms";
import type { ResultOf } from "@/lib/guard/use-case";
import { AssignmentNotices } from "./assignment-notices";
import { LineFields, lineValues } from "./line-fields";
import { useAssignmentPreview } from "./use-assignment-preview";
import { VersionFields } from "./version-fields";

type Page = ResultOf<typeof showNewAuthorization>;

const KINDS = [
  { value: "person", label: "A person" },
  { value: "group", label: "A group" },
];

function Fields({ kind: firstKind, chosen, permissions, revision }: Page) {
  const [kind, id]: string[] = useWatch({ name: ["kind", "id"] });
  const { subscribe, setValue } = useFormContext();
  // A person and a group can have the same id, so a choice must not outlive its kind.
  useEffect(() => {
    const callback = ({ name, values }: { name?: string; values: { kind?: string } }) => {
      if (name === "kind" && values.kind !== kind) setValue("id", "");
    };
    return subscribe({ name: "kind", formState: { values: true }, callback });
  }, [subscribe, setValue, kind]);
  const given = kind === firstKind && id === chosen?.id ? chosen?.preview : undefined;
  const outcome = useAssignmentPreview(kind!, given ? "" : id!, revision);
  const preview = outcome?.ok ? outcome.result : given;
  return (
    <>
      <FormSection title="Holder" description="Every member of a group gets the group's permissions.">
        <SegmentedField name="kind" label="Authorize" options={KINDS} />
        <PickerField
          key={kind}
          name="id"
          label={kind === "person" ? "Person" : "Group"}
          search={(text) => searchHolders({ kind, text })}
          known={chosen && [{ value: chosen.id, label: chosen.name }]}
          required
        />
        {preview && <AssignmentNotices {...preview} />}
        {outcome?.ok === false && <FailureNotice failure={outcome} />}
      </FormSection>
      <FormSection title="Permissions" description="Give a line its own period for holiday cover and the like.">
        <LineFields known={permissions} least={1} />
      </FormSection>
      {preview?.effects.length === 0 && (
        <FormSection title="Version 1">
          <VersionFields prefix="first." />
        </FormSection>
      )}
    </>
  );
}

export function NewAuthorizationForm(page: Page): ReactNode {
  const { kind, chosen, permissions, revision } = page;
  return (
    <Form
      action={assignPermissions}
      defaultValues={{
        kind,
        id: chosen?.id ?? "",
        permissions: permissions.length ? permissions.map(({ value }) => lineValues({ id: value })) : [lineValues()],
        first: { description: "", from: "", to: "", status: "active" },
        startedFrom: revision,
      }}
      successMessage={({ name }) => `The authorization of ${name} is saved`}
      hrefAfter={({ href }) => href}
      cancelHref="/authorizations"
    >
      <Fields {...page} />
    </Form>
  );
}
