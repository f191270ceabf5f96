"use client";

import { type ReactNode, useRef } from "react";
import { Select } from "@/components/form/controls";
import { Picker } from "@/components/form/picker";
import { Button } from "@/components/ui/button";
import { partsOf } from "@/lib/conditions/parts";
import type { Expression } from "@/lib/engine/model";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { type PartProps, useBuilder } from "./builder-context";
import { asKind, type Kind, kindOf, KINDS, NEW_PART, testIn } from "./forms";
import { TestLine } from "./test-line";

const KIND_OPTIONS = Object.entries(KINDS).map(([value, label]) => ({ value, label }));

const LONGEST_NOTE = 120;

function ScopePicker({ value, onChange }: { value: string; onChange: (id: string) => void }) {
  const { type, choices } = useBuilder();
  const options = [...new Set([...(choices.fitting.get(type) ?? []), value])]
    .flatMap((id) => choices.scopes.get(id) ?? [])
    .map(({ id, label = id, when }) => {
      const words = expressionInWords(choices, when, { type });
      return { value: id, label, note: words.length > LONGEST_NOTE ? `${words.slice(0, LONGEST_NOTE)}…` : words };
    })
    .sort((a, b) => a.label.localeCompare(b.label, "en"));
  return (
    <div className="min-w-44 grow basis-44">
      <Picker label="Scope" aria-required options={options} value={value} onChange={onChange} />
    </div>
  );
}

/** One line, with the lines of its parts below it. `number` tells it from the others, as in "2.1". */
export function ConditionPart({
  value,
  onChange,
  number,
  onRemove,
}: PartProps & { number?: string; onRemove?: () => void }): ReactNode {
  const kindControl = useRef<HTMLSelectElement>(null);
  const kind = kindOf(value);
  const parts = testIn(value) ? [] : partsOf(value);
  const isList = kind === "all" || kind === "any";
  const setParts = (next: Expression[]) =>
    onChange(kind === "not" ? { not: next[0]! } : kind === "all" ? { all: next } : { any: next });

  /** The button that did the removing is about to go, and the focus with it. */
  function remove(index: number) {
    setParts(parts.toSpliced(index, 1));
    kindControl.current?.focus();
  }

  return (
    <div role={number && "group"} aria-label={number && `Part ${number}`} className="flex min-w-0 flex-col gap-2">
      <div className="flex items-start gap-1">
        <div className="flex min-w-0 grow flex-wrap items-start gap-2">
          <Select
            ref={kindControl}
            aria-label="Kind of condition"
            options={KIND_OPTIONS}
            value={kind}
            onChange={(event) => onChange(asKind(value, event.target.value as Kind))}
          />
          {typeof value === "string" && <ScopePicker value={value} onChange={onChange} />}
          {testIn(value) && <TestLine value={value} onChange={onChange} />}
        </div>
        {onRemove && <Button variant="ghost" icon="close" aria-label={`Remove part ${number}`} onClick={onRemove} />}
      </div>
      {(isList || kind === "not") && (
        <div className="ml-2 flex flex-col gap-2 border-l-2 border-line-strong pl-3">
          {parts.map((part, index) => (
            <ConditionPart
              key={index}
              number={number ? `${number}.${index + 1}` : String(index + 1)}
              value={part}
              onChange={(changed) => setParts(parts.with(index, changed))}
              onRemove={isList ? () => remove(index) : undefined}
            />
          ))}
          {isList && (
            <Button variant="ghost" size="small" icon="add" className="self-start" onClick={() => setParts([...parts, NEW_PART])}>
              {number ? `Add to part ${number}` : "Add a part"}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
