import type { ReactNode } from "react";

export function LinkExplanation(): ReactNode {
  return (
    <>
      The link is the shared code, and it grants nothing. Holding the application role sets screen levels only. Data comes from
      the authorization role, once that is assigned and applied. Giving or taking one of the two never changes the other.
    </>
  );
}
