"use client";

import { type ReactNode, useState } from "react";
import { invitePerson } from "@/app/actions/directory";
import { Form } from "@/components/form/form";
import { FormSection } from "@/components/form/form-layout";
import { FreeFields } from "@/components/records/free-fields";
import { RecordField } from "@/components/records/record-field";
import { SaveRecordForm } from "@/components/records/save-record-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card } from "@/components/ui/section";
import type * as inviting from "@/lib/directory/invite-person";
import type { PersonForm } from "@/lib/directory/show-person-form";
import type { ResultOf } from "@/lib/guard/use-case";
import type { FormField } from "@/lib/records/show-record-form";
import { IssuedLink } from "./issued-link";
import { RolesField } from "./roles-field";

type Invited = ResultOf<typeof inviting.invitePerson>;

const ACCESS = ["employee", "department", "organization", "shops", "tenants", "roles"];
const STATUS = ["from", "to", "disabled"];

function PersonFields({ form }: { form: PersonForm }) {
  const { record, fields, invitation, initial } = form;
  const shown = fields
    .filter(({ name, hidden }) => !hidden && !(invitation && name === "disabled"))
    .map((field) =>
      invitation && field.name === "email" ? { ...field, required: true, help: "They sign in with this." } : field,
    );
  const among = (names: string[]) => names.flatMap((wanted) => shown.filter(({ name }) => name === wanted));
  const sections: [title: string, description: string | undefined, fields: FormField[]][] = [
    ["Profile", undefined, shown.filter(({ name }) => !ACCESS.includes(name) && !STATUS.includes(name))],
    ["Access", "A change takes effect as soon as it is saved.", among(ACCESS)],
    ["Period", "Outside it they cannot sign in. Leave it empty for no limit.", among(STATUS)],
  ];
  return (
    <>
      {sections.map(
        ([title, description, some]) =>
          some.length > 0 && (
            <FormSection key={title} title={title} description={description}>
              <div className="grid items-start gap-4 sm:grid-cols-2">
                {some.map((field) =>
                  field.name === "roles" ? (
                    <RolesField key={field.key} form={form} field={field} />
                  ) : (
                    <RecordField key={field.key} type="user" id={record?.id} intent={record ? "write" : "create"} field={field} />
                  ),
                )}
              </div>
            </FormSection>
          ),
      )}
      {initial.free && <FreeFields />}
    </>
  );
}

function Invitation({ form }: { form: PersonForm }) {
  const [invited, setInvited] = useState<Invited>();
  if (!invited) {
    return (
      <Form
        action={invitePerson}
        defaultValues={form.initial}
        submitLabel="Invite"
        onSuccess={setInvited}
        cancelHref={form.type.href}
      >
        <PersonFields form={form} />
      </Form>
    );
  }
  return (
    <Card className="flex max-w-2xl flex-col gap-4">
      <h2 className="font-semibold wrap-anywhere">{invited.name} is added</h2>
      {invited.link ? (
        <IssuedLink link={invited.link} />
      ) : (
        <Notice>They cannot sign in yet, so there is no link. Invite them from their page once they can.</Notice>
      )}
      <div className="flex flex-wrap gap-2">
        <ButtonLink href={invited.href} variant="primary">
          See their page
        </ButtonLink>
        <Button autoFocus onClick={() => setInvited(undefined)}>
          Invite another
        </Button>
      </div>
    </Card>
  );
}

/** The page that creates, invites or edits a person. */
export function PersonEditor({ form }: { form: PersonForm }): ReactNode {
  const { type, record, invitation } = form;
  const list = { label: type.plural, href: type.href };
  const how = invitation?.isMailed ? "They are mailed a link" : "You get a link to send them,";
  return (
    <>
      <PageHeader
        breadcrumbs={record ? [list, { label: record.title, href: record.href }] : [list]}
        title={record ? `Edit ${record.title}` : `${invitation ? "Invite a" : "New"} ${type.noun[0]}`}
        description={invitation && `${how} with which they choose their password.`}
      />
      {invitation ? (
        <Invitation form={form} />
      ) : (
        <SaveRecordForm form={form}>
          <PersonFields form={form} />
        </SaveRecordForm>
      )}
    </>
  );
}
