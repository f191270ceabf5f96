"use client";

import type { ReactNode } from "react";
import { assignNewRule } from "@/app/actions/authorizations";
import { savePermission } from "@/app/actions/permissions";
import { Form } from "@/components/form/form";
import { permissionHref } from "@/lib/links";
import type { Editor } from "@/lib/permissions/open-editor";
import type { PermissionForm } from "@/lib/permissions/permission-form";
import { BasicsSection } from "./basics-section";
import { ReachSection } from "./reach-section";
import { RulesSection } from "./rules-section";
import { StatusSection } from "./status-section";

interface Saved extends Pick<PermissionForm, "id" | "version" | "status"> {
  href?: string;
}

/** With a `holder`, it writes a new assigned rule and adds that to their authorization. */
export function PermissionEditor({ holder, ...editor }: Editor & { holder?: { key: string; href: string } }): ReactNode {
  const { form, choices } = editor;
  const isNew = form.version === undefined;
  return (
    <Form<PermissionForm, Saved>
      action={holder ? (values) => assignNewRule({ ...values, holder: holder.key }) : savePermission}
      defaultValues={form}
      submitLabel={holder ? "Save and assign" : "Save permission"}
      successMessage={({ id, status }) =>
        status === "draft" ? `${id} is saved as a draft` : `${id} is saved. Apply it to make it count.`
      }
      hrefAfter={({ id, version, href }) => href ?? permissionHref(id, version)}
      cancelHref={holder?.href ?? (isNew ? "/permissions" : permissionHref(form.id, form.version))}
    >
      <BasicsSection ids={isNew ? choices.ids : undefined} isKindFixed={holder !== undefined} />
      <ReachSection {...choices} />
      <RulesSection {...editor} />
      <StatusSection {...editor} />
    </Form>
  );
}
