import type { ReactNode } from "react";
import { activateRole } from "@/app/actions/templates";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Section } from "@/components/ui/section";
import { countInWords, listInWords } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { withParameters } from "@/lib/links";
import type { showDraftedRole } from "@/lib/templates/show-drafted-role";

interface StepProps {
  number: number;
  title: string;
  done: boolean;
  text: string;
  children: ReactNode;
}

function Step({ number, title, done, text, children }: StepProps) {
  return (
    <li className="flex flex-col items-start gap-1 rounded-lg border bg-surface p-4">
      <h3 className="flex items-center gap-2 font-medium">
        <span className={`grid size-5 place-items-center rounded-full text-xs ${done ? "bg-good-soft text-good" : "bg-hover"}`}>
          {done ? <Icon name="check" className="size-3" /> : number}
        </span>
        {title} {done && <span className="sr-only">(done)</span>}
      </h3>
      <p className="wrap-anywhere text-muted">{text}</p>
      {children && <div className="mt-auto pt-2">{children}</div>}
    </li>
  );
}

export function NextSteps({
  template,
  prefix,
  revision,
  permissions,
  holders,
  mayUpdate,
}: ResultOf<typeof showDraftedRole>): ReactNode {
  const drafts = permissions.filter(({ canActivate }) => canActivate).map(({ id }) => id);
  const [isActive, isAssigned] = [drafts.length === 0, holders.length > 0];
  const isApplied = isActive && [...permissions, ...holders].every((each) => each.isApplied);
  const names = listInWords(
    holders.map(({ name }) => name),
    "and",
  );
  return (
    <Section title="Next steps">
      <ol className="grid gap-3 md:grid-cols-3">
        <Step
          number={1}
          title="Activate"
          done={isActive}
          text={isActive ? "No draft is left." : "A draft gives nobody anything."}
        >
          {mayUpdate && !isActive && (
            <ActionButton
              variant="primary"
              action={activateRole.bind(null, { template, prefix, startedFrom: revision })}
              confirm={{
                title: `Activate the drafts of ${prefix}?`,
                description: `${listInWords(drafts, "and")} will take effect once applied.`,
                label: "Activate",
              }}
              successMessage={`${prefix} is active. Apply it to make it count.`}
            >
              {`Activate ${countInWords(drafts.length, "draft")}`}
            </ActionButton>
          )}
        </Step>
        <Step
          number={2}
          title="Assign"
          done={isAssigned}
          text={isAssigned ? `Assigned to ${names}.` : "Nobody holds these permissions yet."}
        >
          {mayUpdate && (
            <ButtonLink
              variant={isActive && !isAssigned ? "primary" : "secondary"}
              href={withParameters("/authorizations/new", { permission: permissions.map(({ id }) => id) })}
            >
              {isAssigned ? "Assign to someone else" : "Assign to someone"}
            </ButtonLink>
          )}
        </Step>
        <Step
          number={3}
          title="Apply"
          done={isApplied}
          text={isApplied ? "All of this is applied." : "Access changes only when this is applied."}
        >
          {!isApplied && (
            <ButtonLink href="/apply" variant={mayUpdate && isActive && isAssigned ? "primary" : "secondary"}>
              Go to Apply
            </ButtonLink>
          )}
        </Step>
      </ol>
    </Section>
  );
}
