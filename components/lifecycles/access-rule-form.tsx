"use client";

import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { saveAccessRule } from "@/app/actions/lifecycles";
import { SegmentedField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { PickerField } from "@/components/form/picker-field";
import { TextField } from "@/components/form/text-fields";
import { PageHeader } from "@/components/ui/page-header";
import { capitalize } from "@/lib/engine/labels";
import { RULE_SUBJECTS, type AccessRule } from "@/lib/engine/lifecycles/model";
import { ruleName } from "@/lib/engine/lifecycles/words";
import type { ResultOf } from "@/lib/guard/use-case";
import { accessRuleHref } from "@/lib/lifecycles/links";
import type { showAccessRuleForm } from "@/lib/lifecycles/show-access-rule";
import { EntriesField } from "./entries-field";
import { WhoNames } from "./who-field";
import { RULE_MEANS, SAVED } from "./words";

type Editor = ResultOf<typeof showAccessRuleForm>;

const SUBJECTS = RULE_SUBJECTS.map((value) => ({ value, label: capitalize(value) }));

function RuleFields({ values, names, choices }: Editor) {
  const { getValues, reset } = useFormContext<AccessRule>();
  const on = useWatch<AccessRule, "on">({ name: "on" });
  // Each subject has names and accesses of its own, so those of the last one must not stay behind unseen.
  const startOver = () =>
    reset(
      { on: getValues("on"), name: "", entries: getValues("entries").map(({ who }) => ({ who, accesses: [] })) },
      { keepDefaultValues: true },
    );
  return (
    <>
      {values.startedFrom === undefined && (
        <FormSection title="What it governs">
          <div onChange={startOver}>
            <SegmentedField name="on" label="Kind" options={SUBJECTS} />
          </div>
          {on === "attribute" || on === "relationship" ? (
            <PickerField
              name="name"
              label={on === "attribute" ? "Attribute" : "Type of relationship"}
              required
              options={names[on]}
              allowCustom={on === "relationship"}
            />
          ) : (
            <TextField name="name" label="Name" required help="Exactly as the host application asks for it." />
          )}
        </FormSection>
      )}
      <FormSection wide title="Entries" description={RULE_MEANS[on]}>
        <EntriesField name="entries" place={on} conditions={choices.conditions} />
      </FormSection>
    </>
  );
}

export function AccessRuleForm(editor: Editor): ReactNode {
  const { values, choices } = editor;
  const own = values.startedFrom === undefined ? [] : [{ label: capitalize(ruleName(values)), href: accessRuleHref(values) }];
  const breadcrumbs = [{ label: "Access Rules", href: "/access-rules" }, ...own];
  return (
    <WhoNames initial={choices.known}>
      <PageHeader breadcrumbs={breadcrumbs} title={own.length ? `Edit the rule on the ${ruleName(values)}` : "New access rule"} />
      <Form
        action={saveAccessRule}
        defaultValues={values}
        submitLabel="Save rule"
        successMessage={SAVED}
        hrefAfter={String}
        cancelHref={breadcrumbs.at(-1)!.href}
      >
        <RuleFields {...editor} />
      </Form>
    </WhoNames>
  );
}
