import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { countInWords } from "@/lib/engine/labels";
import type { PendingState } from "@/lib/privileges/privileges-report";

export function PendingPrivileges({ pending }: { pending?: PendingState }): ReactNode {
  if (!pending?.count) return null;
  const review = <ButtonLink href="/apply">Review pending changes</ButtonLink>;
  return pending.locksOut ? (
    <Notice tone="danger" title="The pending changes cannot be applied as they are" action={review}>
      Nobody who can sign in could read, change and apply policy afterwards. Edit them, or discard them.
    </Notice>
  ) : (
    <Notice tone="warning" title="Not applied yet" action={review}>
      Changes to {countInWords(pending.count, "table or scope", "tables or scopes")} are pending. They count once they are
      applied.
    </Notice>
  );
}
