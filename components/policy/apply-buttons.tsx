import type { ReactNode } from "react";
import { applyChanges, discardChanges } from "@/app/actions/policy";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { impactHref } from "@/lib/impact/links";
import { APPLY_MEANS, DISCARD_MEANS } from "./consequences";

interface ApplyButtonsProps {
  /** One change; without it, all. */
  id?: string;
  /** "all 3 pending changes" */
  what: string;
  summary?: string;
  seen: number;
  mayApply: boolean;
  mayDiscard: boolean;
}

export function ApplyButtons({ id, what, summary, seen, mayApply, mayDiscard }: ApplyButtonsProps): ReactNode {
  const choice = { ids: id === undefined ? undefined : [id], seen };
  const [all, hrefAfter] = id === undefined ? [" all", undefined] : ["", "/apply"];
  const described = (meaning: string) => (
    <>
      {summary && <p className="mb-1.5 text-ink">{summary}.</p>}
      {meaning}
    </>
  );
  return (
    <>
      {mayDiscard && (
        <ActionButton
          icon="undo"
          action={discardChanges.bind(null, choice)}
          confirm={{ title: `Discard ${what}?`, description: described(DISCARD_MEANS), danger: true }}
          successMessage="Discarded"
          hrefAfter={hrefAfter}
        >
          {`Discard${all}`}
        </ActionButton>
      )}
      <ButtonLink href={impactHref({ changes: choice.ids })} icon="compare">
        See the impact
      </ButtonLink>
      {mayApply && (
        <ActionButton
          icon="apply"
          variant="primary"
          action={applyChanges.bind(null, { ...choice, previewed: true })}
          confirm={{
            title: `Apply ${what}?`,
            description: (
              <>
                {described(APPLY_MEANS)}
                <ImpactPreview changes={choice.ids} />
              </>
            ),
          }}
          successMessage="Applied"
          hrefAfter={hrefAfter}
        >
          {`Apply${all}`}
        </ActionButton>
      )}
    </>
  );
}
