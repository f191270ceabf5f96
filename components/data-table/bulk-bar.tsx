"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { countInWords, type Noun } from "@/components/ui/counts";
import type { Outcome } from "@/lib/outcome";

export interface BulkAction {
  label: string;
  danger?: boolean;
  /** What will happen. With it, or with `danger`, a dialog names the rows and asks first. */
  confirm?: string;
  /** More for that dialog, about these rows. */
  preview?: (ids: string[]) => ReactNode;
  /** The message after success. */
  done: string;
  run: (ids: string[]) => Promise<Outcome>;
}

const MOST_NAMED = 8;

interface BulkBarProps {
  actions: readonly BulkAction[];
  selected: readonly { id: string; name: string }[];
  noun: Noun;
  onClear: () => void;
}

export function BulkBar({ actions, selected, noun, onClear }: BulkBarProps): ReactNode {
  const count = countInWords(selected.length, noun);
  const names = selected
    .slice(0, MOST_NAMED)
    .map((row) => row.name)
    .join(", ");
  const confirmationOf = ({ label, confirm, danger, preview }: BulkAction) => ({
    title: `${label}: ${count}`,
    danger,
    description: (
      <>
        <p className="mb-1.5 text-ink">
          {selected.length > MOST_NAMED ? `${names} and ${selected.length - MOST_NAMED} more` : names}
        </p>
        {confirm}
        {preview?.(selected.map((row) => row.id))}
      </>
    ),
  });
  return (
    <div
      role="group"
      aria-label="Selection"
      className="floating sticky bottom-4 z-20 mx-auto flex w-fit flex-wrap items-center gap-2 py-2 pr-2 pl-3.5"
    >
      <span role="status" className="mr-2 font-medium">
        {count} selected
      </span>
      {actions.map((action) => (
        <ActionButton
          key={action.label}
          variant={action.danger ? "danger" : "secondary"}
          action={() => action.run(selected.map((row) => row.id))}
          confirm={action.confirm || action.danger ? confirmationOf(action) : undefined}
          successMessage={action.done}
          onSuccess={onClear}
        >
          {action.label}
        </ActionButton>
      ))}
      <Button variant="ghost" icon="close" aria-label="Clear the selection" onClick={onClear} />
    </div>
  );
}
