import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { listInWords, uncapitalize } from "@/lib/engine/labels";
import { lackedBy, type QuestionView, type TaskView, type TemplateForm } from "@/lib/templates/answers";

interface TaskListProps {
  tasks: readonly TaskView[];
  questions: readonly QuestionView[];
  /** Without them, every task is shown as enabled. */
  answers?: TemplateForm["answers"];
}

export function TaskList({ tasks, questions, answers }: TaskListProps): ReactNode {
  const judged = tasks.map((task) => ({ label: task.label, lacked: answers ? lackedBy(task, questions, answers) : [] }));
  const enabled = judged.filter(({ lacked }) => lacked.length === 0);
  const lost = judged.filter(({ lacked }) => lacked.length > 0);
  return (
    <div className="space-y-3 rounded-lg border bg-subtle p-4">
      <div className="flex items-baseline justify-between gap-3">
        <h2 className="text-[0.9375rem]/5 font-semibold tracking-tight">Tasks it enables</h2>
        <p role="status" className="text-muted tabular-nums">
          {answers ? `${enabled.length} of ${tasks.length}` : tasks.length}
        </p>
      </div>
      {enabled.length > 0 && (
        <ul aria-label="Enabled tasks" className="space-y-1.5">
          {enabled.map(({ label }) => (
            <li key={label} className="flex gap-2">
              <Icon name="check" className="mt-0.5 text-good" /> {label}
            </li>
          ))}
        </ul>
      )}
      {lost.length > 0 && (
        <div className="space-y-1.5 border-t pt-3">
          <h3 className="text-xs font-medium text-muted">Left out by your answers</h3>
          <ul aria-label="Tasks left out" className="space-y-1.5 text-muted">
            {lost.map(({ label, lacked }) => (
              <li key={label} className="flex gap-2">
                <Icon name="close" className="mt-0.5" />
                <span>
                  {label}{" "}
                  <span className="block text-xs">
                    Needs{" "}
                    {listInWords(
                      lacked.map((each) => uncapitalize(each.label)),
                      "and",
                    )}
                  </span>
                </span>
              </li>
            ))}
          </ul>
        </div>
      )}
      <p className="border-t pt-3 text-xs text-muted">
        On the assigned records only. A person’s screen levels, or a No Permission rule, can still close a task.
      </p>
    </div>
  );
}
