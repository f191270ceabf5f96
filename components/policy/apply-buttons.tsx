import type { ReactNode } from "react";
import { applyChanges, discardChanges } from "@/app/actions/policy";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { countInWords } from "@/components/ui/counts";
import { impactHref } from "@/lib/impact/links";
import { APPLY_MEANS, DISCARD_MEANS } from "./consequences";

interface ApplyButtonsProps {
  /** One change; without it, all. */
  id?: string;
  /** "all 3 pending changes" */
  what: string;
  summary?: string;
  /** Under four eyes: the changes that are not the viewer's own, which Apply is then confined to. */
  only?: string[];
  seen: number;
  mayApply: boolean;
  mayDiscard: boolean;
}

export function ApplyButtons({ id, what, summary, only, seen, mayApply, mayDiscard }: ApplyButtonsProps): ReactNode {
  const choice = { ids: id === undefined ? undefined : [id], seen };
  const applying = only ?? choice.ids;
  const some = only && `${countInWords(only.length, ["change", "changes"])} by others`;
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
      {mayApply && only?.length !== 0 && (
        <ActionButton
          icon="apply"
          variant="primary"
          action={applyChanges.bind(null, { ids: applying, seen, previewed: true })}
          confirm={{
            title: `Apply ${some ?? what}?`,
            description: (
              <>
                {only ? APPLY_MEANS : described(APPLY_MEANS)}
                <ImpactPreview changes={applying} />
              </>
            ),
          }}
          successMessage="Applied"
          hrefAfter={hrefAfter}
        >
          {some ? `Apply ${some}` : `Apply${all}`}
        </ActionButton>
      )}
    </>
  );
}
