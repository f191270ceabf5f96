"use client";

import { clsx } from "clsx";
import { Command } from "cmdk";
import { type ClipboardEvent, type ReactNode, useState } from "react";
import type { Option } from "@/lib/listing/listing";
import { CommandInput } from "./command-input";
import { formatNumber } from "./counts";
import { Icon } from "./icon";
import { matchesWords, type Search, useSearch } from "./use-search";

const MOST_SHOWN = 100;

interface OptionListProps {
  label: string;
  options?: readonly Option[];
  search?: Search<Option>;
  chosen: readonly string[];
  onPick: (option: Option) => void;
  /** Offers the typed text itself as a value. */
  allowCustom?: boolean;
  /** Takes the values of a pasted list. */
  onPasteList?: (values: string[]) => void;
}

/** Searchable options, for pickers and filters. */
export function OptionList({
  label,
  options = [],
  search,
  chosen,
  onPick,
  allowCustom,
  onPasteList,
}: OptionListProps): ReactNode {
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const { items, loading, error } = useSearch(search, text);
  // Narrowing the last answer while waiting keeps a quick Enter from picking something unrelated.
  const narrow = (all: readonly Option[]) => all.filter((option) => matchesWords(text, option.label, option.note, option.value));
  const found = !search ? narrow(options) : loading ? narrow(items) : items;
  const exact = found.filter((option) => option.value === text);
  const shown = [...exact, ...found.filter((option) => option.value !== text)].slice(0, MOST_SHOWN);
  const custom = allowCustom && text !== "" && exact.length === 0;

  function pickCustom() {
    onPick({ value: text, label: text });
    setTyped("");
  }

  function paste(event: ClipboardEvent) {
    const pasted = event.clipboardData.getData("text").trim();
    // Cells copied from a spreadsheet may hold commas of their own.
    const values = pasted
      .split(/[\n\t]/.test(pasted) ? /[\n\t]/ : /[,;]/)
      .map((value) => value.trim())
      .filter(Boolean);
    if (!onPasteList || values.length < 2) return;
    event.preventDefault();
    onPasteList(values);
  }

  function status() {
    if (error) return error;
    if (found.length > MOST_SHOWN) return `${formatNumber(found.length - MOST_SHOWN)} more. Type to narrow the list.`;
    if (found.length > 0 || custom) return undefined;
    if (loading) return "Searching…";
    return text ? "No matches." : search || allowCustom ? "Type to begin." : "There is nothing to choose from.";
  }

  return (
    <Command label={`Search ${label}`} shouldFilter={false} vimBindings={false} loop className="flex min-h-0 flex-col">
      <CommandInput
        value={typed}
        onValueChange={setTyped}
        onPaste={paste}
        loading={loading}
        placeholder={onPasteList ? "Search, type or paste a list…" : "Search…"}
      />
      <Command.List
        label={label}
        // A click would move the focus to the list, and what is typed next would be lost.
        onMouseDown={(event) => event.preventDefault()}
        className="max-h-72 scroll-py-1 overflow-y-auto has-[[cmdk-item]]:p-1"
      >
        {shown.map((option) => (
          <Command.Item
            key={option.value}
            value={JSON.stringify(option.value)}
            aria-checked={chosen.includes(option.value)}
            onSelect={() => onPick(option)}
            className="menu-item"
          >
            <Icon name="check" className={clsx("text-accent", !chosen.includes(option.value) && "invisible")} />
            <span className="min-w-0 wrap-anywhere">
              {option.label} {option.note && <span className="ml-1 text-xs text-muted">{option.note}</span>}
            </span>
          </Command.Item>
        ))}
        {custom && (
          // Mounting anew when the answer comes hands the highlight to the first real option.
          <Command.Item key={String(loading)} value="custom" onSelect={pickCustom} className="menu-item wrap-anywhere">
            <Icon name="add" className="text-muted" />
            Use “{text}”
          </Command.Item>
        )}
      </Command.List>
      <p role="status" className={clsx("px-3 text-xs not-empty:py-2.5", error ? "text-danger" : "text-muted")}>
        {status()}
      </p>
    </Command>
  );
}
