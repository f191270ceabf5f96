"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { saveAuthorization } from "@/app/actions/authorizations";
import { CheckboxField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { Notice } from "@/components/ui/notice";
import type { showAuthorizationForm } from "@/lib/authorizations/show-forms";
import { scheduledVersionsSupersededBy } from "@/lib/engine/permissions/versions";
import type { ResultOf } from "@/lib/guard/use-case";
import { authorizationHref } from "@/lib/links";
import { supersededInWords } from "@/lib/versions/standing-words";
import { WarningNotice } from "./assignment-notices";
import { LineFields, lineValues } from "./line-fields";
import { VersionFields } from "./version-fields";

type Page = ResultOf<typeof showAuthorizationForm>;

function SupersedeWarning({ entry, versions, day }: Page) {
  const [status, from]: string[] = useWatch({ name: ["status", "from"] });
  const scheduled = status === "active" ? scheduledVersionsSupersededBy({ ...entry, from }, versions, day) : [];
  return (
    scheduled.length > 0 && (
      <Notice tone="warning" title={supersededInWords(scheduled.map(({ version, from }) => ({ version, from: from! })))}>
        <CheckboxField name="supersede" label="Supersede it" />
      </Notice>
    )
  );
}

export function AuthorizationForm(page: Page): ReactNode {
  const { entry, known, warning, control, revision } = page;
  const { person, group, version, status, description = "", from = "", to = "" } = entry;
  const href = authorizationHref(entry, version);
  return (
    <Form
      action={saveAuthorization}
      defaultValues={{
        person,
        group,
        version,
        status,
        description,
        from,
        to,
        permissions: entry.permissions.map((line) => lineValues(line)),
        supersede: false,
        startedFrom: revision,
      }}
      successMessage={(saved) => (saved.status === "draft" ? "The draft is saved" : "Saved. Apply it to make it count.")}
      hrefAfter={href}
      cancelHref={href}
    >
      <FormSection title="Permissions" description="Give a line its own period for holiday cover and the like.">
        <WarningNotice warning={warning} />
        <WarningNotice warning={control} />
        <LineFields known={known} />
      </FormSection>
      <FormSection title={`Version ${version}`}>
        <VersionFields />
        <SupersedeWarning {...page} />
      </FormSection>
    </Form>
  );
}
