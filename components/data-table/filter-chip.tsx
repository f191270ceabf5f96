"use client";

import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { Icon } from "@/components/ui/icon";
import { OptionList } from "@/components/ui/option-list";
import { Popover } from "@/components/ui/popover";
import type { Column } from "@/lib/listing/listing";
import { SearchBox } from "./search-box";

interface FilterChipProps {
  column: Column;
  values: readonly string[];
  onChange: (values: string[]) => void;
}

export function FilterChip({ column: { label, filter }, values, onChange }: FilterChipProps): ReactNode {
  const [open, setOpen] = useState(false);
  const options = typeof filter === "object" ? filter : undefined;
  const labels = values.map((value) => options?.find((option) => option.value === value)?.label ?? value);
  const active = values.length > 0;
  const toggle = (value: string) =>
    onChange(values.includes(value) ? values.filter((other) => other !== value) : [...values, value]);
  const summary = labels.length > 2 ? `${labels[0]} and ${labels.length - 1} more` : labels.join(", ");

  const trigger = (
    <button
      type="button"
      aria-label={`Filter by ${label}${active ? `: ${summary}` : ""}`}
      className="flex h-full min-w-0 items-center gap-1 rounded-full px-2.5 whitespace-nowrap"
    >
      {!active && <Icon name="add" className="size-3" />}
      {label}
      {active && <span className="ml-0.5 max-w-48 truncate text-accent">{summary}</span>}
    </button>
  );
  return (
    <div
      className={clsx(
        "flex h-7 max-w-full items-center rounded-full border text-xs font-medium text-muted",
        active ? "border-accent/30 bg-accent-soft" : "border-dashed border-line-strong hover:bg-hover",
      )}
    >
      <Popover label={`Filter by ${label}`} trigger={trigger} open={open} onOpenChange={setOpen}>
        {options ? (
          <OptionList label={label} options={options} chosen={values} onPick={(option) => toggle(option.value)} />
        ) : (
          <div className="p-2">
            <SearchBox
              label={`${label} contains`}
              value={values[0] ?? ""}
              onChange={(text) => onChange(text ? [text] : [])}
              onDone={() => setOpen(false)}
            />
          </div>
        )}
      </Popover>
      {active && (
        <button
          type="button"
          aria-label={`Clear the ${label} filter`}
          onClick={() => onChange([])}
          className="-ml-1 grid size-6 shrink-0 place-items-center rounded-full hover:text-ink"
        >
          <Icon name="close" className="size-3" />
        </button>
      )}
    </div>
  );
}
