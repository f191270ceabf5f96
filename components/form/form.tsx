"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, use, useEffect, useEffectEvent, useRef, useState, useTransition } from "react";
import { type DefaultValues, type FieldValues, type Path, useForm, type UseFormReturn } from "react-hook-form";
import { toast } from "sonner";
import { type TextFrom, textFrom } from "@/components/ui/action-button";
import { Button, ButtonLink } from "@/components/ui/button";
import { callAction, showAfresh } from "@/components/ui/call-action";
import { CloseDialogContext } from "@/components/ui/dialog";
import { FailureNotice } from "@/components/ui/failure-notice";
import { useUnsavedWarning } from "@/components/ui/unsaved-edits";
import type { Failure, Outcome } from "@/lib/outcome";
import { FieldNamesContext } from "./field";
import { FormFrame } from "./form-frame";
import { keepEdits } from "./keep-edits";
import { placeProblems } from "./place-problems";

interface FormProps<Values, Result> {
  action: (values: Values) => Promise<Outcome<Result>>;
  /** Values with no field, such as an id or a version, are sent too. */
  defaultValues: NoInfer<Values>;
  submitLabel?: string;
  successMessage?: TextFrom<Result>;
  /** Where to go afterwards. Without it, the page is refreshed. */
  hrefAfter?: TextFrom<Result>;
  onSuccess?: (result: Result) => void;
  cancelHref?: string;
  /** Goes back to the default values after success: for passwords, and for adding one thing after another. */
  resetAfter?: boolean;
  /** For signing in and the like: one wide button, and no warning on leaving. */
  simple?: boolean;
  children: ReactNode;
}

/** When the page brings newer values, the fields that the user has not touched follow them. */
function useLatestDefaults<Values extends FieldValues>(form: UseFormReturn<Values>, defaultValues: Values) {
  const text = JSON.stringify(defaultValues);
  const followed = useRef(text);
  const follow = useEffectEvent(() => {
    const values = keepEdits(form.formState.defaultValues, form.getValues(), defaultValues) as Values;
    form.reset(defaultValues);
    form.reset(values, { keepDefaultValues: true });
  });
  useEffect(() => {
    if (followed.current !== text) follow();
    followed.current = text;
  }, [text]);
}

/** The server validates. Whatever it answers, or fails to, the input stays. In a `Dialog`, success closes it. */
export function Form<Values extends FieldValues, Result>(props: FormProps<Values, Result>): ReactNode {
  const { action, defaultValues, submitLabel = "Save", successMessage, hrefAfter, cancelHref, simple, children } = props;
  const router = useRouter();
  const closeDialog = use(CloseDialogContext);
  const form = useForm<Values>({ defaultValues: defaultValues as DefaultValues<Values> });
  const [fieldNames] = useState(() => new Set<string>());
  const [failure, setFailure] = useState<Failure>();
  const [pending, startTransition] = useTransition();
  const summary = useRef<HTMLDivElement>(null);
  useLatestDefaults(form, defaultValues);
  useUnsavedWarning(form.formState.isDirty && !pending && !simple);

  useEffect(() => {
    if (!failure) return;
    const invalid = summary.current
      ?.closest("form")
      ?.querySelector<HTMLElement>("[data-invalid] :is(input, select, textarea, button):enabled");
    (invalid ?? summary.current)?.focus();
  }, [failure]);

  function refuse(outcome: Failure) {
    // What someone else changed is news about the whole form, not a fault in a field.
    const { byField, unplaced } = placeProblems(outcome.problems, outcome.code === "stale" ? new Set() : fieldNames);
    for (const [name, message] of byField) form.setError(name as Path<Values>, { message });
    const saidByField = byField.some(([, message]) => message === outcome.message);
    setFailure({ ...outcome, message: saidByField ? "Check the marked field." : outcome.message, problems: unplaced });
  }

  function accept(result: Result) {
    setFailure(undefined);
    form.reset(props.resetAfter ? defaultValues : form.getValues());
    if (successMessage) toast.success(textFrom(successMessage, result));
    props.onSuccess?.(result);
    closeDialog?.();
    startTransition(() => showAfresh(router, hrefAfter && textFrom(hrefAfter, result)));
  }

  function submit() {
    if (pending) return;
    startTransition(async () => {
      const outcome = await callAction(() => action(form.getValues()));
      form.clearErrors();
      if (outcome.ok) accept(outcome.result);
      else refuse(outcome);
    });
  }

  function catchUp() {
    setFailure(undefined);
    startTransition(() => router.refresh());
  }

  return (
    <FormFrame form={form} onSubmit={submit} className="flex flex-col gap-4">
      {failure && (
        <div ref={summary} tabIndex={-1} className="outline-none">
          <FailureNotice
            failure={failure}
            action={failure.code === "stale" && <Button onClick={catchUp}>Load the latest, keep my edits</Button>}
          />
        </div>
      )}
      <div className="flex flex-col gap-4">
        <FieldNamesContext value={fieldNames}>{children}</FieldNamesContext>
      </div>
      <div className={simple ? "mt-1 grid" : closeDialog ? "mt-1 flex justify-end gap-2" : "mt-2 flex gap-2 border-t pt-4"}>
        {closeDialog && <Button onClick={closeDialog}>Cancel</Button>}
        <Button type="submit" variant="primary" size={simple ? "large" : "medium"} pending={pending}>
          {submitLabel}
        </Button>
        {cancelHref && <ButtonLink href={cancelHref}>Cancel</ButtonLink>}
      </div>
    </FormFrame>
  );
}
