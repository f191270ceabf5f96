"use client";

import { type ReactNode, useState, useTransition } from "react";
import { beginSingleSignOn } from "@/app/actions/auth";
import { Button, type ButtonLook } from "@/components/ui/button";
import { callAction } from "@/components/ui/call-action";
import { FailureNotice } from "@/components/ui/failure-notice";
import type { Failure } from "@/lib/outcome";

interface ProviderButtonProps extends ButtonLook {
  next: string;
  /** Has the provider ask who is there, though it may know already. */
  asSomeoneElse?: boolean;
}

/** A script leaves for the provider, not a form, so the Content Security Policy need allow no form to go elsewhere. */
export function ProviderButton({ next, asSomeoneElse, ...look }: ProviderButtonProps): ReactNode {
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure>();
  const leave = () =>
    startTransition(async () => {
      const outcome = await callAction(() => beginSingleSignOn({ next, asSomeoneElse }));
      setFailure(outcome.ok ? undefined : outcome);
      if (outcome.ok) window.location.assign(outcome.result);
    });
  return (
    <>
      {failure && <FailureNotice failure={failure} />}
      <Button {...look} pending={pending} onClick={leave} />
    </>
  );
}
