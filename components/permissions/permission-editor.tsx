"use client";

import type { ReactNode } from "react";
import { savePermission } from "@/app/actions/permissions";
import { Form } from "@/components/form/form";
import { permissionHref } from "@/lib/links";
import type { Editor } from "@/lib/permissions/open-editor";
import { BasicsSection } from "./basics-section";
import { ReachSection } from "./reach-section";
import { RulesSection } from "./rules-section";
import { StatusSection } from "./status-section";

export function PermissionEditor(editor: Editor): ReactNode {
  const { form, choices } = editor;
  const isNew = form.version === undefined;
  return (
    <Form
      action={savePermission}
      defaultValues={form}
      submitLabel="Save permission"
      successMessage={({ id, status }) =>
        status === "draft" ? `${id} is saved as a draft` : `${id} is saved. Apply it to make it count.`
      }
      hrefAfter={({ id, version }) => permissionHref(id, version)}
      cancelHref={isNew ? "/permissions" : permissionHref(form.id, form.version)}
    >
      <BasicsSection ids={isNew ? choices.ids : undefined} />
      <ReachSection {...choices} />
      <RulesSection {...editor} />
      <StatusSection {...editor} />
    </Form>
  );
}
