"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { draftRole } from "@/app/actions/templates";
import { RadioField } from "@/components/form/choice-fields";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { CompanyFields } from "@/components/permissions/reach-section";
import { countInWords } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { permissionId, type TemplateForm } from "@/lib/templates/answers";
import type { showTemplate } from "@/lib/templates/show-template";
import { HolderFields } from "./holder-fields";
import { QuestionCard } from "./question-card";
import { TaskList } from "./task-list";

type Page = ResultOf<typeof showTemplate>;

const STATUSES = [
  { value: "draft", label: "Draft", note: "Gives nobody anything yet. You can review and edit each permission first." },
  { value: "active", label: "Active", note: "Takes effect once it is applied." },
];

function Fields({ questions, tasks, choices, revision }: Page) {
  const [prefix, companies, answers] = useWatch<TemplateForm, ["prefix", "companies", "answers"]>({
    name: ["prefix", "companies", "answers"],
  });
  return (
    <div className="grid items-start gap-8 xl:grid-cols-[minmax(0,1fr)_20rem]">
      <div className="flex min-w-0 flex-col gap-4">
        <FormSection wide title="Name and companies">
          <TextField name="prefix" label="Code prefix" required help="Begins the ID of each permission." className="max-w-xs" />
          <CompanyFields {...choices} />
        </FormSection>
        <FormSection
          wide
          title="Assigned records"
          description="Each answer becomes one permission. A skipped question gives nothing."
        >
          <ul className="flex flex-col gap-2">
            {questions.map((question) => (
              <QuestionCard
                key={question.id}
                {...{ question, companies }}
                answer={answers[question.id]!}
                id={permissionId(prefix, question)}
              />
            ))}
          </ul>
        </FormSection>
      </div>
      <div
        // It scrolls on its own where it is taller than the window, so the keyboard must reach it.
        tabIndex={0}
        role="group"
        aria-label="Tasks"
        className="rounded-lg xl:sticky xl:top-4 xl:row-span-2 xl:max-h-[calc(100dvh-2rem)] xl:overflow-y-auto"
      >
        <TaskList {...{ tasks, questions, answers }} />
      </div>
      <div className="min-w-0 border-t pt-6">
        <FormSection wide title="Saving" description="Saving changes nobody's access. That happens when it is applied.">
          <HolderFields revision={revision} />
          <RadioField name="status" label="Save as" options={STATUSES} />
        </FormSection>
      </div>
    </div>
  );
}

export function TemplateEditor(page: Page): ReactNode {
  return (
    <Form
      action={draftRole}
      defaultValues={page.form}
      submitLabel="Create permissions"
      successMessage={({ ids }) => `Created ${countInWords(ids.length, "permission")}`}
      hrefAfter={({ href }) => href}
      cancelHref="/templates"
    >
      <Fields {...page} />
    </Form>
  );
}
