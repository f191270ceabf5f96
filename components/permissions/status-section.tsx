"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CheckboxField, RadioField } from "@/components/form/choice-fields";
import { FormRow, FormSection } from "@/components/form/form-layout";
import { DateField } from "@/components/form/text-fields";
import { Notice } from "@/components/ui/notice";
import type { Editor } from "@/lib/permissions/open-editor";
import type { PermissionForm } from "@/lib/permissions/permission-form";
import { activationOf } from "@/lib/versions/activation";
import { supersededInWords } from "@/lib/versions/standing-words";

export function StatusSection({ form: { version = 1 }, versions, day }: Editor): ReactNode {
  const [status, from, to] = useWatch<PermissionForm, ["status", "from", "to"]>({ name: ["status", "from", "to"] });
  const candidate = { version, status, expired: false, from: from || undefined, to: to || undefined };
  const { standing, replaces, supersedes } = activationOf(candidate, versions, day);
  const effect = `${standing === "scheduled" ? ` on ${from}` : ""}${replaces ? ` and replaces version ${replaces}` : ""}`;
  const options = [
    { value: "draft", label: "Draft", note: "Gives nobody anything. It can be edited, and activated later." },
    {
      value: "active",
      label: "Active",
      note: `Once applied, it takes effect${effect}. Then only its end and expiry can change.`,
    },
  ];
  return (
    <FormSection title="When it counts" description="Saving changes nobody's access. That happens when it is applied.">
      <FormRow>
        <DateField name="from" label="Effective from" help="Empty: at once." />
        <DateField name="to" label="Effective to" help="The last day. Empty: no end." />
      </FormRow>
      {standing === "ended" && <Notice tone="warning">This period ended on {to}, so the version would give nothing.</Notice>}
      <RadioField name="status" label="Save as" options={options} />
      {status === "active" && supersedes.length > 0 && (
        <Notice tone="warning" title={supersededInWords(supersedes)}>
          <CheckboxField name="supersede" label={supersedes.length > 1 ? "Supersede them" : "Supersede it"} />
        </Notice>
      )}
    </FormSection>
  );
}
