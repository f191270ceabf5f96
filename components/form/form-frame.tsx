"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { type FieldValues, FormProvider, type UseFormReturn } from "react-hook-form";
import { useHydrated } from "@/components/ui/use-hydrated";

interface FormFrameProps<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  onSubmit: () => void;
  className: string;
  children: ReactNode;
}

/** The element of a form. It is locked until it has hydrated, and posts, so that no input is lost or lands in a URL. */
export function FormFrame<Values extends FieldValues>({
  form,
  onSubmit,
  className,
  children,
}: FormFrameProps<Values>): ReactNode {
  const hydrated = useHydrated();
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (hydrated) element.current?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
  }, [hydrated]);

  return (
    <FormProvider {...form}>
      <form
        ref={element}
        method="post"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          // React bubbles through portals, from a form in a dialog to the form that opened it.
          event.stopPropagation();
          // A half-typed date reads as empty, so the server could not tell.
          const unreadable = [...event.currentTarget.querySelectorAll("input")].find((input) => input.validity.badInput);
          if (unreadable) unreadable.reportValidity();
          else onSubmit();
        }}
      >
        <fieldset role="presentation" disabled={!hydrated} className={`min-w-0 ${className}`}>
          {children}
        </fieldset>
      </form>
    </FormProvider>
  );
}
