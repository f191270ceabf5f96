import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { SignOnRefusal } from "@/lib/auth/single-sign-on";
import { ProviderButton } from "./provider-button";

const REFUSALS: Record<SignOnRefusal, [title: string, text: string]> = {
  "no-access": ["That account cannot sign in to Ambit", "Use another, or ask an administrator. The audit log tells them why."],
  unverified: ["Your email address is not verified", "Verify it with your sign-in provider, then try again."],
  declined: ["You were not signed in", "The sign-in was cancelled, or your provider does not let you use Ambit."],
  failed: ["The sign-in did not complete", "It may have taken too long. Try again, or tell whoever runs Ambit."],
};

/** The way to the provider, under the reason why the last try was refused. */
export function SingleSignOn({ label, next, refused }: { label: string; next: string; refused: unknown }): ReactNode {
  const [, refusal] = Object.entries(REFUSALS).find(([code]) => code === refused) ?? [];
  return (
    <>
      {refusal && (
        <Notice tone="danger" title={refusal[0]}>
          {refusal[1]}
        </Notice>
      )}
      <ProviderButton next={next} variant="primary">
        {label}
      </ProviderButton>
      {(refused === "no-access" || refused === "unverified") && (
        <ProviderButton next={next} asSomeoneElse>
          Use another account
        </ProviderButton>
      )}
    </>
  );
}
