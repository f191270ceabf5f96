"use client";

import { clsx } from "clsx";
import { createContext, type ReactNode, use } from "react";
import { previewImpact } from "@/app/actions/impact";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { useSearch } from "@/components/ui/use-search";
import { countInWords } from "@/lib/engine/labels";
import type { Proposal } from "@/lib/impact/proposal";

const OfferedContext = createContext(false);

/** Previews name people and records, so they are shown only to those who may audit. The server checks that too. */
export function ImpactOffer({ offered, children }: { offered: boolean; children: ReactNode }): ReactNode {
  return <OfferedContext value={offered}>{children}</OfferedContext>;
}

async function ask(question: string) {
  const outcome = await previewImpact(JSON.parse(question));
  return outcome.ok ? { ...outcome, result: [outcome.result] } : outcome;
}

function Summary(proposal: Proposal) {
  const {
    items: [impact],
    loading,
    error,
  } = useSearch(ask, JSON.stringify(proposal));
  return (
    <section
      aria-label="Impact"
      aria-busy={loading}
      className={clsx("mt-2.5 space-y-2.5 rounded-lg border p-3 text-ink", impact && loading && "opacity-60")}
    >
      {error ? (
        <p className="text-muted">No preview of the impact. {error}</p>
      ) : !impact ? (
        <Progress label="Working out who gains and who loses…" />
      ) : (
        <>
          <p role="status" className="font-medium">
            {impact.answer}
          </p>
          <ul className="space-y-1.5 empty:hidden">
            {impact.lines.map(({ change, what, who }) => (
              <li key={change.text + what + who} className="grid grid-cols-[3.25rem_1fr] items-start">
                <Badge tone={change.tone}>{change.text}</Badge>{" "}
                <span className="min-w-0 wrap-break-word">
                  {what} <span className="block text-xs text-muted">{who}</span>
                </span>
              </li>
            ))}
          </ul>
          {impact.cautions.map(({ tone, title, lines }) => (
            <Notice key={title} tone={tone} title={title}>
              {lines.map((line) => (
                <p key={line}>{line}</p>
              ))}
            </Notice>
          ))}
          {impact.lines.length + impact.cautions.length > 0 && (
            <a href={impact.href} target="_blank" className="link inline-block">
              {impact.more ? `${countInWords(impact.more, "more line")} and the records` : "The records"}, in a new tab
            </a>
          )}
        </>
      )}
    </section>
  );
}

/** Who would gain and lose what. Without `edits` it is about pending changes; with edits that are empty it shows nothing. */
export function ImpactPreview(proposal: Proposal): ReactNode {
  const edits = proposal.edits?.filter(
    ({ ids, add = [], remove = [] }) => ids.length > 0 && !ids.includes("") && add.length + remove.length > 0,
  );
  return use(OfferedContext) && edits?.length !== 0 && <Summary changes={proposal.changes} edits={edits} />;
}
