import type { ReactNode } from "react";

export function LinkExplanation(): ReactNode {
  return (
    <>
      The link is the shared code, and it grants nothing. The application role opens the ERP&apos;s screens. Its records come from
      the authorization role, once that is assigned and applied. Giving or taking one of the two never changes the other.
    </>
  );
}
