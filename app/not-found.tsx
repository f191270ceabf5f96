import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { CenteredCard } from "@/components/ui/centered-card";

export default function NotFound(): ReactNode {
  return (
    <CenteredCard title="Not found" description="There is nothing at this address, or nothing that you may see.">
      <ButtonLink href="/" variant="primary">
        Go to the home page
      </ButtonLink>
    </CenteredCard>
  );
}
