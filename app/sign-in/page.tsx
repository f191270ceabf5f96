import { redirect } from "next/navigation";
import { signInWithPassword } from "@/app/actions/auth";
import { guardPage } from "@/app/guard-page";
import { PersonaList } from "@/components/auth/persona-list";
import { SingleSignOn } from "@/components/auth/single-sign-on";
import { Form } from "@/components/form/form";
import { TextField } from "@/components/form/text-fields";
import { CenteredCard } from "@/components/ui/centered-card";
import { Notice } from "@/components/ui/notice";
import { showSignIn } from "@/lib/auth/sign-in";
import { localHref } from "@/lib/links";

export default guardPage(showSignIn, ({ personas, isSignedIn, needsSetUp, providerLabel, allowsPasswords }, { parameters }) => {
  const next = localHref(parameters.next);
  if (isSignedIn) redirect(next);
  const isDemo = personas.length > 0;
  const form = (
    <Form action={signInWithPassword} defaultValues={{ email: "", password: "" }} submitLabel="Sign in" hrefAfter={next} simple>
      <TextField name="email" label="Email" type="email" autoComplete="username" autoFocus={!isDemo && !providerLabel} />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
    </Form>
  );
  const singleSignOn = providerLabel && <SingleSignOn label={providerLabel} next={next} refused={parameters.refused} />;
  const foldedForm = allowsPasswords && (
    <details>
      <summary className="w-fit cursor-pointer py-1 text-muted hover:text-ink">Sign in with a password</summary>
      <div className="mt-3 max-w-sm">{form}</div>
    </details>
  );
  if (isDemo) {
    return (
      <CenteredCard
        title="Try Ambit"
        description="This is a sample: a made-up manufacturer with 18 months of history. Choose who to be."
        wide
      >
        <PersonaList personas={personas} next={next} />
        {singleSignOn}
        {foldedForm}
      </CenteredCard>
    );
  }
  return (
    <CenteredCard
      title="Sign in"
      footer={allowsPasswords && "Lost your password? An administrator can give you a link to set a new one."}
    >
      {needsSetUp && (
        <Notice title="Ambit has no administrator yet">Open the set-up link that the server printed when it started.</Notice>
      )}
      {singleSignOn}
      {singleSignOn ? foldedForm : form}
    </CenteredCard>
  );
});
