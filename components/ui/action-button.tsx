"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState, useTransition } from "react";
import { toast } from "sonner";
import type { Failure, Outcome } from "@/lib/outcome";
import { Button, type ButtonLook } from "./button";
import { callAction, showAfresh } from "./call-action";
import { Dialog } from "./dialog";
import { detailsOf, FailureNotice } from "./failure-notice";
import { ProblemList } from "./problem-list";

/** A fixed text, or, from a client component, one made from the action's result. */
export type TextFrom<Result> = string | ((result: Result) => string);

export const textFrom = <Result,>(text: TextFrom<Result>, result: Result): string =>
  typeof text === "string" ? text : text(result);

interface ActionButtonProps<Result> extends ButtonLook {
  action: () => Promise<Outcome<Result>>;
  /** Asks first. The title names the target; `label` is for the confirming button, if it differs from this one. */
  confirm?: { title: string; description?: ReactNode; label?: string; danger?: boolean };
  successMessage?: TextFrom<Result>;
  /** Where to go afterwards. Without it, the page is refreshed. */
  hrefAfter?: TextFrom<Result>;
  onSuccess?: (result: Result) => void;
  disabled?: boolean;
  "aria-label"?: string;
}

export function ActionButton<Result>({
  action,
  confirm,
  successMessage,
  hrefAfter,
  onSuccess,
  ...look
}: ActionButtonProps<Result>): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [asking, setAsking] = useState(false);
  const [failure, setFailure] = useState<Failure>();

  function showFailure(outcome: Failure) {
    if (confirm) {
      setFailure(outcome);
      // The dialog may have been closed during the wait.
      setAsking(true);
    } else {
      toast.error(outcome.message, { description: <ProblemList problems={detailsOf(outcome)} limit={5} />, duration: 15_000 });
    }
  }

  const run = () =>
    startTransition(async () => {
      const outcome = await callAction(action);
      if (!outcome.ok) return showFailure(outcome);
      setAsking(false);
      if (successMessage) toast.success(textFrom(successMessage, outcome.result));
      onSuccess?.(outcome.result);
      startTransition(() => showAfresh(router, hrefAfter && textFrom(hrefAfter, outcome.result)));
    });

  if (!confirm) return <Button {...look} pending={pending} onClick={run} />;
  return (
    <Dialog
      title={confirm.title}
      description={confirm.description}
      trigger={<Button {...look} pending={pending} onClick={() => setFailure(undefined)} />}
      open={asking}
      onOpenChange={setAsking}
    >
      {failure && <FailureNotice failure={failure} />}
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={() => setAsking(false)}>Cancel</Button>
        <Button variant={confirm.danger || look.variant === "danger" ? "danger" : "primary"} pending={pending} onClick={run}>
          {confirm.label ?? look.children ?? look["aria-label"]}
        </Button>
      </div>
    </Dialog>
  );
}
