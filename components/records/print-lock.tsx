import type { ReactNode } from "react";

/** Keeps its content off paper unless the person may print it. */
export function PrintLock({ open, what, children }: { open: boolean; what: string; children: ReactNode }): ReactNode {
  if (open) return children;
  return (
    <>
      <div className="contents print:hidden">{children}</div>
      <p className="hidden print:block">Your roles and permissions do not let you print {what}.</p>
    </>
  );
}
