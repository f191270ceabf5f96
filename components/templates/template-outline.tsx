import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Section } from "@/components/ui/section";
import { humanize, LEVEL_LABELS, uncapitalize } from "@/lib/engine/labels";
import type { ResultOf } from "@/lib/guard/use-case";
import type { showTemplate } from "@/lib/templates/show-template";
import { TaskList } from "./task-list";

/** A template for someone who may read it but not use it. */
export function TemplateOutline({ questions, tasks, form }: ResultOf<typeof showTemplate>): ReactNode {
  return (
    <div className="grid items-start gap-8 xl:grid-cols-[minmax(0,1fr)_20rem]">
      <Section title="What it asks for" description="Each answer becomes one authorization role, at this level.">
        <ul className="divide-y rounded-lg border bg-surface">
          {questions.map(({ id, label, level }) => {
            const { way, attribute } = form.answers[id]!;
            return (
              <li key={id} className="flex items-center justify-between gap-4 px-4 py-2.5">
                <div>
                  <p className="font-medium">{label}</p>
                  <p className="text-xs text-muted">
                    {way === "own"
                      ? `Suggested: by ${uncapitalize(humanize(attribute))}, of the employee`
                      : "Left out unless it is answered"}
                  </p>
                </div>
                <Badge>{LEVEL_LABELS[level]}</Badge>
              </li>
            );
          })}
        </ul>
      </Section>
      <TaskList tasks={tasks} questions={questions} />
    </div>
  );
}
