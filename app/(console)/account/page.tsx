import { changePassword } from "@/app/actions/auth";
import { guardPage } from "@/app/guard-page";
import { NewPasswordField } from "@/components/auth/new-password-field";
import { Form } from "@/components/form/form";
import { TextField } from "@/components/form/text-fields";
import { ButtonLink } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import { showAccount } from "@/lib/auth/account";

export default guardPage(
  showAccount,
  ({ id, name, email, phone, organization, editHref, roles, groups, hasPassword, mayChangePassword }) => (
    <>
      <PageHeader
        title="Your account"
        actions={
          editHref && (
            <ButtonLink href={editHref} icon="edit">
              Edit profile
            </ButtonLink>
          )
        }
      />
      <Card>
        <DescriptionList
          items={[
            { label: "Name", value: name },
            organization ? { label: "Organization", value: organization } : { label: "ID", value: id },
            { label: "Email", value: email },
            { label: "Phone", value: phone },
            { label: "Roles", value: roles },
            { label: "Groups", value: groups },
          ]}
        />
      </Card>
      {mayChangePassword && (
        <Section
          title="Change your password"
          description={
            hasPassword
              ? "This signs you out everywhere else."
              : "You have no password. An administrator can give you a link to set one."
          }
        >
          {hasPassword && (
            <div className="max-w-sm">
              <Form
                action={changePassword}
                defaultValues={{ current: "", password: "" }}
                submitLabel="Change password"
                successMessage="Your password is changed"
                resetAfter
              >
                <TextField name="current" label="Current password" type="password" autoComplete="current-password" />
                <NewPasswordField />
              </Form>
            </div>
          )}
        </Section>
      )}
    </>
  ),
);
