"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";

const MOST_SHOWN = 12;

interface ChipsProps {
  label: string;
  values: readonly string[];
  labelOf: (value: string) => string;
  locked?: readonly string[];
  /** Without it, the chips cannot be removed. */
  onChange?: (values: string[]) => void;
}

export function Chips({ label, values, labelOf, locked, onChange }: ChipsProps): ReactNode {
  const [expanded, setExpanded] = useState(false);
  return (
    <>
      <ul
        aria-label={`Chosen: ${label}`}
        tabIndex={expanded ? 0 : undefined}
        className="flex max-h-56 flex-wrap gap-1 overflow-y-auto"
      >
        {(expanded ? values : values.slice(0, MOST_SHOWN)).map((value) => (
          <li key={value} className="flex h-6 max-w-full items-center rounded-md bg-hover px-2 text-xs font-medium">
            <span className="truncate">{labelOf(value)}</span>
            {onChange && !locked?.includes(value) && (
              <button
                type="button"
                aria-label={`Remove ${labelOf(value)}`}
                onClick={() => onChange(values.filter((other) => other !== value))}
                className="-mr-2 grid size-6 shrink-0 place-items-center rounded-md text-muted -outline-offset-2 hover:text-ink"
              >
                <Icon name="close" className="size-3" />
              </button>
            )}
          </li>
        ))}
      </ul>
      {values.length > MOST_SHOWN && (
        <div className="-ml-2 flex gap-1">
          <Button variant="ghost" size="small" aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
            {expanded ? "Show fewer" : `Show all ${formatNumber(values.length)}`}
          </Button>
          {onChange && (
            <Button variant="ghost" size="small" onClick={() => onChange([])}>
              Remove all
            </Button>
          )}
        </div>
      )}
    </>
  );
}
