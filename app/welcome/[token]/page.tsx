import { choosePassword, completeSetUp, completeSetUpForProvider } from "@/app/actions/auth";
import { guardPage } from "@/app/guard-page";
import { NewPasswordField } from "@/components/auth/new-password-field";
import { Form } from "@/components/form/form";
import { TextField } from "@/components/form/text-fields";
import { ButtonLink } from "@/components/ui/button";
import { CenteredCard } from "@/components/ui/centered-card";
import { showLink } from "@/lib/auth/one-time-links";

export default guardPage(showLink, (link, { parameters: { token } }) => {
  const isWithoutPasswords = "isWithoutPasswords" in link;
  if (link.kind === "invalid") {
    return (
      <CenteredCard
        title="This link no longer works"
        description={
          isWithoutPasswords
            ? "Passwords are switched off here. Use single sign-on."
            : "It has been used, replaced or has expired. Ask an administrator for a new one."
        }
      >
        <ButtonLink href="/sign-in">Go to sign-in</ButtonLink>
      </CenteredCard>
    );
  }
  if (link.kind === "set-up" && isWithoutPasswords) {
    return (
      <CenteredCard title="Set up Ambit" description="You will be its first security administrator.">
        <Form action={completeSetUpForProvider} defaultValues={{ token, name: "", email: "" }} submitLabel="Set up" simple>
          <TextField name="name" label="Your name" autoComplete="name" autoFocus />
          <TextField name="email" label="Email" type="email" help="The address that your sign-in provider has verified." />
        </Form>
      </CenteredCard>
    );
  }
  if (link.kind === "set-up") {
    return (
      <CenteredCard title="Set up Ambit" description="You will be its first security administrator.">
        <Form action={completeSetUp} defaultValues={{ token, name: "", email: "", password: "" }} submitLabel="Set up" simple>
          <TextField name="name" label="Your name" autoComplete="name" autoFocus />
          <TextField name="email" label="Email" type="email" autoComplete="username" help="You sign in with this." />
          <NewPasswordField />
        </Form>
      </CenteredCard>
    );
  }
  return (
    <CenteredCard title={`Welcome, ${link.name}`} description="Choose the password that you will sign in with.">
      <Form action={choosePassword} defaultValues={{ token, email: link.email, password: "" }} submitLabel="Set password" simple>
        <TextField name="email" label="Email" type="email" autoComplete="username" disabled />
        <NewPasswordField autoFocus />
      </Form>
    </CenteredCard>
  );
});
