import type { ReactNode } from "react";
import type { Failure } from "@/lib/outcome";
import { ButtonLink } from "./button";
import { EmptyState } from "./empty-state";
import { FailureNotice } from "./failure-notice";
import { PageHeader } from "./page-header";

/** In place of a page that the guard refused. */
export function RefusedPage({ failure }: { failure: Failure }): ReactNode {
  const home = <ButtonLink href="/">Go to your home page</ButtonLink>;
  if (failure.code === "forbidden") {
    return (
      <>
        <PageHeader title="No access" />
        <EmptyState
          icon="lock"
          title={failure.message}
          description={failure.problems[0]?.message ?? "A security administrator can change that."}
          action={home}
        />
      </>
    );
  }
  return (
    <>
      <PageHeader title="This page cannot be shown" actions={home} />
      <FailureNotice failure={failure} />
    </>
  );
}
