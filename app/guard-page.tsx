import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { RefusedPage } from "@/components/ui/refused-page";
import { consoleCaller } from "@/lib/guard/console-caller";
import { failureOf } from "@/lib/guard/failure";
import { markGuarded } from "@/lib/guard/guarded";
import type { Query } from "@/lib/guard/use-case";
import { fromSegment, localHref, withParameters } from "@/lib/links";
import type { UrlParameters } from "@/lib/listing/listing-query";
import { Refusal } from "@/lib/refusal";

interface RouteProps {
  params: Promise<Record<string, string>>;
  searchParams?: Promise<UrlParameters>;
  children?: ReactNode;
}

export interface PageContext {
  /** The URL's parameters and segments, which were the input of the use case. */
  parameters: UrlParameters;
  /** For a layout. */
  children?: ReactNode;
}

async function signInHref(): Promise<string> {
  const next = localHref((await headers()).get("x-ambit-path"));
  return withParameters("/sign-in", { next: next === "/" ? undefined : next });
}

/**
 * A page or layout: one use case, and a view of its result. The view has no other way to the data.
 * The input is the URL's parameters, under its segments, under `fixed`.
 */
export function guardPage<Result>(
  useCase: Query<Result>,
  view: (result: Result, context: PageContext) => ReactNode,
  fixed: UrlParameters = {},
): (props: RouteProps) => Promise<ReactNode> {
  return markGuarded(async ({ params, searchParams, children }: RouteProps) => {
    const caller = await consoleCaller();
    const segments = Object.entries(await params).map(([name, segment]) => [name, fromSegment(segment)]);
    const parameters = { ...(await searchParams), ...Object.fromEntries(segments), ...fixed };
    const answer = await useCase(caller, parameters).catch((error: unknown) => {
      if (error instanceof Refusal) return error;
      throw error;
    });
    if (!(answer instanceof Refusal)) return view(answer, { parameters, children });
    if (answer.code === "unauthenticated") redirect(await signInHref());
    if (answer.code === "not-found") notFound();
    return <RefusedPage failure={failureOf(answer)} />;
  });
}
