"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { mayLeave } from "./unsaved-edits";

/** Runs the bar at the top of the window while a page is on its way. */
export function NavigationHint({ pending }: { pending: boolean }): ReactNode {
  return pending && <span hidden data-navigating />;
}

function LinkHint() {
  return <NavigationHint pending={useLinkStatus().pending} />;
}

/** The console's one link. It does not prefetch, as every page is dynamic and costly. In running text, give it the class `link`. */
export function Link({ children, ...props }: ComponentProps<"a"> & { href: string; scroll?: boolean }): ReactNode {
  return (
    <NextLink {...props} prefetch={false} onNavigate={(event) => mayLeave() || event.preventDefault()}>
      {children}
      <LinkHint />
    </NextLink>
  );
}
