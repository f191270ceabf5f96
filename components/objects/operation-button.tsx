"use client";

import { useRouter } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { objectHref } from "@/lib/objects/links";
import type { ObjectView } from "@/lib/objects/show-object";
import type { Outcome } from "@/lib/outcome";

type Result = { id?: string; href?: string } | null;

export type Operation = (input: object) => Promise<Outcome<Result>>;

/** Stays on the page, and where it was scrolled to, unless the operation leads elsewhere. */
export const hrefAfter =
  (object: ObjectView["target"]) =>
  (result: Result): string =>
    result?.href === objectHref(object) ? "" : (result?.href ?? "");

type OperationButtonProps = Omit<ComponentProps<typeof ActionButton<Result>>, "action" | "hrefAfter" | "onSuccess"> & {
  operation: Operation;
  target: ObjectView["target"];
  input?: object;
};

/** When someone else got there first, it says so and shows what they did. */
export function OperationButton({ operation, target, input, ...props }: OperationButtonProps): ReactNode {
  const router = useRouter();
  async function action() {
    const outcome = await operation({ ...target, ...input });
    if (!outcome.ok && ["stale", "conflict"].includes(outcome.code) && !props.confirm) router.refresh();
    return outcome;
  }
  return <ActionButton {...props} action={action} hrefAfter={hrefAfter(target)} />;
}
