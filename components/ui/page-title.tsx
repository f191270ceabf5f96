import type { ReactNode } from "react";

/** A page's heading, which also names its tab and its place in the browser's history. */
export function PageTitle({ className, children }: { className: string; children: string }): ReactNode {
  return (
    <>
      <title>{`${children} · Ambit`}</title>
      <h1 className={className}>{children}</h1>
    </>
  );
}
