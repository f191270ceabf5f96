"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";
import { Button } from "./button";
import { Logo } from "./logo";
import { PageTitle } from "./page-title";

const RETRY_MS = 3_000;

/** In place of a page, or of the whole console, while the database cannot be reached. It gives way as soon as it can. */
export function UnavailablePage(): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  useEffect(() => {
    if (pending) return;
    const timer = setTimeout(() => startTransition(() => router.refresh()), RETRY_MS);
    return () => clearTimeout(timer);
  }, [pending, router]);
  return (
    <div className="flex min-h-dvh flex-col items-center justify-center gap-6 bg-canvas px-4 pt-10 pb-[12dvh] in-[main]:min-h-0 in-[main]:bg-transparent">
      <div className="in-[main]:hidden">
        <Logo />
      </div>
      <div role="status" className="w-full max-w-100 rounded-xl border bg-surface p-6 shadow-xs sm:p-8">
        <PageTitle className="text-lg font-semibold tracking-tight">Ambit cannot reach its database</PageTitle>
        <p className="mt-1 text-muted">
          Until it can, nothing is shown, changed or allowed. This page comes back by itself. If that takes more than a few
          minutes, tell whoever runs Ambit.
        </p>
        <Button className="mt-6 w-full" pending={pending} onClick={() => startTransition(() => router.refresh())}>
          Try now
        </Button>
      </div>
    </div>
  );
}
