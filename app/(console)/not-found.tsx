import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";

/** What someone may not see answers exactly like what does not exist. */
export default function NotFound(): ReactNode {
  return (
    <>
      <PageHeader title="Not found" />
      <EmptyState
        icon="search"
        title="This does not exist, or you may not see it"
        description="Check the address, or search for it by name."
        action={<ButtonLink href="/">Go to your home page</ButtonLink>}
      />
    </>
  );
}
