import type { ReactNode } from "react";
import { confirmAddress, removeBinding } from "@/app/actions/auth";
import { ActionButton } from "@/components/ui/action-button";
import { DescriptionList } from "@/components/ui/description-list";
import { Card } from "@/components/ui/section";
import type { SignOnState } from "@/lib/auth/bindings";

interface BindingProps {
  person: string;
  name: string;
  signOn: SignOnState;
  mayChange: boolean;
}

/** How a person stands with the provider of single sign-on. */
export function BindingCard({ person, name, signOn, mayChange }: BindingProps): ReactNode {
  if (signOn.state === "bound") {
    const { account, since } = signOn;
    return (
      <Card className="space-y-4">
        <div className="flex flex-wrap items-center gap-2">
          <p className="grow basis-64">Is bound to a single sign-on account, whatever its email address becomes.</p>
          {mayChange && (
            <ActionButton
              action={removeBinding.bind(null, { person })}
              confirm={{
                title: `Remove the binding of ${name}?`,
                description:
                  "They are signed out everywhere. The next account that signs in with their verified email address is bound, even this one. To keep them out, disable them.",
                danger: true,
              }}
              successMessage={`Removed the binding of ${name}`}
            >
              Remove binding
            </ActionButton>
          )}
        </div>
        {account && (
          <DescriptionList
            items={[
              { label: "Provider", value: account.issuer },
              { label: "Account at the provider", value: account.subject },
              { label: "Bound since", value: since },
            ]}
          />
        )}
      </Card>
    );
  }
  const { state, email } = signOn;
  return (
    <Card className="flex flex-wrap items-center gap-2">
      <p className="grow basis-64 wrap-anywhere">
        {state === "unbound"
          ? `Has not used single sign-on yet. The first account with the verified address ${email} is bound to them.`
          : "Cannot use single sign-on until their email address is confirmed: whoever entered it may not, or no longer, manage how they sign in."}
      </p>
      {mayChange && state === "unconfirmed" && (
        <ActionButton
          action={confirmAddress.bind(null, { person, email })}
          confirm={{ title: `Is ${email} the address of ${name}?`, description: "Whoever has it can then sign in as them." }}
          successMessage={`Confirmed the address of ${name}`}
        >
          Confirm address
        </ActionButton>
      )}
    </Card>
  );
}
