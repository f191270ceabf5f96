import type { ReactNode } from "react";
import { Icon, type IconName } from "./icon";

export interface EmptyStateProps {
  icon?: IconName;
  title: string;
  description?: ReactNode;
  /** The next step. */
  action?: ReactNode;
}

export function EmptyState({ icon = "empty", title, description, action }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center px-6 py-12 text-center">
      <span className="mb-3 grid size-10 place-items-center rounded-xl border bg-subtle text-muted">
        <Icon name={icon} className="size-5" />
      </span>
      <p className="font-medium wrap-anywhere">{title}</p>
      {description && <div className="mt-1 max-w-sm text-muted">{description}</div>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
