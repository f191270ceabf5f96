"use client";

import type { ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { CenteredCard } from "@/components/ui/centered-card";

export interface ErrorPageProps {
  error: Error & { digest?: string };
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorPageProps): ReactNode {
  return (
    <CenteredCard
      title="This page could not be shown"
      description="Something went wrong in Ambit, or its server cannot be reached. If it happens again, tell whoever runs Ambit."
      footer={error.digest && `Reference in the server's log: ${error.digest}`}
    >
      <Button variant="primary" onClick={() => retry()}>
        Try again
      </Button>
      <ButtonLink href="/">Go to the home page</ButtonLink>
    </CenteredCard>
  );
}
