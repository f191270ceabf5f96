"use client";

import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { useForm } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { NavigationHint } from "@/components/ui/link";
import { FormFrame } from "./form-frame";

interface ParameterFormProps {
  /** As the page read them from the URL. A list becomes a repeated parameter, `true` becomes "true", and blanks are left out. */
  defaultValues: Record<string, string | string[] | boolean>;
  submitLabel?: string;
  /** Another report answers the question when a field has one of these values. */
  elsewhere?: { path: string; name: string; values: readonly string[] };
  children: ReactNode;
}

/** The question of a report. Submitting puts the values into the URL, and goes back to the first page of the answer. */
export function ParameterForm({ defaultValues, submitLabel = "Show", elsewhere, children }: ParameterFormProps): ReactNode {
  const router = useRouter();
  const pathname = usePathname();
  const current = useSearchParams();
  const form = useForm({ defaultValues, values: defaultValues });
  const [pending, startTransition] = useTransition();

  function submit() {
    const path = elsewhere?.values.includes(String(form.getValues(elsewhere.name))) ? elsewhere.path : pathname;
    const params = new URLSearchParams(path === pathname ? current : undefined);
    params.delete("page");
    for (const [name, given] of Object.entries(form.getValues())) {
      params.delete(name);
      for (const value of [given].flat().filter(Boolean)) params.append(name, String(value));
    }
    startTransition(() => router.push(`${path}?${params}`, { scroll: false }));
  }

  return (
    <div className="rounded-lg border bg-subtle p-4 print:hidden">
      <FormFrame form={form} onSubmit={submit} className="flex flex-wrap items-start gap-x-4 gap-y-3">
        <div className="flex min-w-0 grow basis-96 flex-wrap items-start gap-4 *:grow *:basis-48">{children}</div>
        <Button type="submit" variant="primary" pending={pending} className="sm:mt-6.5">
          {submitLabel}
        </Button>
        <NavigationHint pending={pending} />
      </FormFrame>
    </div>
  );
}
