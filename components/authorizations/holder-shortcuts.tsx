import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { Holder } from "@/lib/engine/model";
import { holderKey } from "@/lib/engine/permissions/versions";
import { withParameters } from "@/lib/links";

/** The ways of assigning that start from one person or group. `holdsAny`: there is something to copy or to stand in for. */
export function HolderShortcuts({ holder, holdsAny }: { holder: Holder; holdsAny: boolean }): ReactNode {
  return (
    <>
      {holdsAny && holder.person !== undefined && (
        <ButtonLink icon="calendar" href={withParameters("/assigned-rules/cover", { absent: holder.person })}>
          Holiday cover
        </ButtonLink>
      )}
      {holdsAny && (
        <ButtonLink icon="copy" href={withParameters("/authorizations/copy", { source: holderKey(holder) })}>
          Copy to others
        </ButtonLink>
      )}
      <ButtonLink icon="add" href={withParameters("/assigned-rules/new", { holder: holderKey(holder) })}>
        Assign new rule
      </ButtonLink>
    </>
  );
}
