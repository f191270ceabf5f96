import { randomUUID } from "node:crypto";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { type ReactNode, Suspense } from "react";
import { RefusedPage } from "@/components/ui/refused-page";
import { UnavailablePage } from "@/components/ui/unavailable-page";
import { WorkProgress } from "@/components/ui/work-progress";
import { consoleCaller } from "@/lib/guard/console-caller";
import { failureOf, isFault } from "@/lib/guard/failure";
import { markGuarded } from "@/lib/guard/guarded";
import type { Query } from "@/lib/guard/use-case";
import { watch } from "@/lib/guard/watch";
import { fromSegment, localHref, withParameters } from "@/lib/links";
import type { UrlParameters } from "@/lib/listing/listing-query";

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

async function refusedPage(error: unknown): Promise<ReactNode> {
  if (isFault(error)) throw error;
  const failure = failureOf(error);
  if (failure.code === "unauthenticated") redirect(await signInHref());
  if (failure.code === "not-found") notFound();
  return failure.code === "unavailable" ? <UnavailablePage /> : <RefusedPage failure={failure} />;
}

/**
 * A page or layout: one use case, and a view of its result. The view has no other way to the data.
 * The input is the URL's parameters, under its segments, under `fixed`. Long work shows its progress first.
 */
export function guardPage<Result>(
  useCase: Query<Result>,
  view: (result: Result, context: PageContext) => ReactNode,
  fixed: UrlParameters = {},
): (props: RouteProps) => Promise<ReactNode> {
  return markGuarded(async ({ params, searchParams, children }: RouteProps) => {
    const segments = Object.entries(await params).map(([name, segment]) => [name, fromSegment(segment)]);
    const parameters = { ...(await searchParams), ...Object.fromEntries(segments), ...fixed };
    const { result, reports } = watch(async (watched) => useCase({ ...(await consoleCaller()), ...watched }, parameters));
    const first = await reports;
    const page = result.then((answer) => view(answer, { parameters, children }), refusedPage);
    if (!first) return page;
    // The keys are new each time, or the browser would keep the last page on show in place of the progress.
    return [<WorkProgress key={randomUUID()} first={first} />, <Suspense key={randomUUID()}>{page as ReactNode}</Suspense>];
  });
}
