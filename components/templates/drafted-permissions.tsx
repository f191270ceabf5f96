import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/section";
import { STANDING_LABELS } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { permissionHref } from "@/lib/links";
import type { showDraftedRole } from "@/lib/templates/show-drafted-role";

export function DraftedPermissions({ permissions }: ResultOf<typeof showDraftedRole>): ReactNode {
  return (
    <Section title="Review" description="These are ordinary authorization roles. Open one to add rules or a period.">
      <ul aria-label="Permissions" className="divide-y rounded-lg border bg-surface">
        {permissions.map(({ id, sentences, companies, standing, isApplied }) => (
          <li key={id} className="flex flex-wrap items-start gap-x-6 gap-y-1 px-4 py-2.5">
            <Link href={permissionHref(id, 1)} className="link w-52 font-medium wrap-anywhere">
              {id}
            </Link>
            <div className="min-w-0 grow basis-72 wrap-anywhere">
              <p>{sentences.join(". ") || "No active rule"}</p>
              <p className="text-xs text-muted">{companies}</p>
            </div>
            {standing !== "draft" && !isApplied ? (
              <Badge tone="warning">Not applied</Badge>
            ) : (
              <Badge tone={standing === "in-effect" ? "good" : "neutral"}>{STANDING_LABELS[standing]}</Badge>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
