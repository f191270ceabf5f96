import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/section";
import { countInWords } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import { templateHref } from "@/lib/templates/links";
import type { listTemplates } from "@/lib/templates/list-templates";

export function Gallery({ search, areas }: Omit<ResultOf<typeof listTemplates>, "mayUpdate">): ReactNode {
  if (areas.length === 0) {
    const action = <ButtonLink href="/templates">Show all templates</ButtonLink>;
    return <EmptyState icon="search" title={`No role or task matches “${search}”`} action={action} />;
  }
  return areas.map(({ area, templates }) => (
    <Section key={area} title={area}>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,17rem),1fr))] gap-3">
        {templates.map(({ id, name, purpose, task, tasks, processes }) => (
          <li key={id} className="relative flex flex-col gap-1 rounded-lg border bg-surface p-4 shadow-xs hover:border-control">
            <h3 className="font-semibold">
              <Link href={templateHref(id)} className="rounded-xs after:absolute after:inset-0">
                {name}
              </Link>
            </h3>
            <p className="text-muted">{purpose}</p>
            {task && <p>Task: {task}</p>}
            <p className="mt-auto pt-2 text-xs text-muted">
              <span className="font-medium text-ink">{countInWords(tasks, "task")}</span> ·{" "}
              {processes.length > 3 ? `${processes.length} processes` : processes.join(", ")}
            </p>
          </li>
        ))}
      </ul>
    </Section>
  ));
}
