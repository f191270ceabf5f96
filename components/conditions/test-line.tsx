"use client";

import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/controls";
import { Picker } from "@/components/form/picker";
import { humanize } from "@/lib/engine/labels";
import type { Test } from "@/lib/engine/model";
import { DEFAULT_SETTINGS } from "@/lib/engine/world";
import { type PartProps, useBuilder } from "./builder-context";
import { type Comparison, comparisonOf, COMPARISONS, testIn, withComparison, withTest } from "./forms";
import { PathPicker } from "./path-picker";
import { ListedValues, RangeEnds } from "./test-values";

const SETTINGS = [...Object.keys(DEFAULT_SETTINGS).filter((name) => name !== "processes"), "definitionCompany"].map((value) => ({
  value,
  label: humanize(value),
}));

const REQUEST_PARTS = ["context", "action", "subject"].map((value) => ({ value, label: humanize(value) }));

const COMPARISON_OPTIONS = Object.entries(COMPARISONS).map(([value, label]) => ({ value, label }));

function Subject({ test, onChange }: { test: Test; onChange: (changes: Test) => void }) {
  const { type } = useBuilder();
  // Listed values belong to the field that they were picked for.
  const move = (subject: Test) => onChange(Array.isArray(test.in) ? { ...subject, in: [] } : subject);
  if (test.field !== undefined)
    return <PathPicker label="Record's field" start={type} value={test.field} onChange={(field) => move({ field })} />;
  if (test.person !== undefined)
    return <PathPicker label="Person's field" start="user" value={test.person} onChange={(person) => move({ person })} />;
  if (test.setting !== undefined)
    return (
      <div className="max-w-full min-w-44">
        <Picker
          label="Setting"
          aria-required
          options={SETTINGS}
          allowCustom
          value={test.setting}
          onChange={(setting) => setting !== test.setting && move({ setting })}
        />
      </div>
    );
  const [part, ...name] = test.request!.split(".");
  return (
    <>
      <Select
        aria-label="Part of the request"
        options={REQUEST_PARTS}
        value={part}
        onChange={(event) => onChange({ request: `${event.target.value}.${name.join(".")}` })}
      />
      <div className="w-36">
        <Input
          aria-label="Name in the request"
          placeholder="Name"
          value={name.join(".")}
          onChange={(event) => onChange({ request: `${part}.${event.target.value}` })}
        />
      </div>
    </>
  );
}

/** What is read, how it is compared, and with what. */
export function TestLine({ value, onChange }: PartProps): ReactNode {
  const test = testIn(value)!;
  const change = (changes: Test) => onChange(withTest(value, changes));
  return (
    <>
      <Subject test={test} onChange={change} />
      <Select
        aria-label="Comparison"
        options={COMPARISON_OPTIONS}
        value={comparisonOf(value)}
        onChange={(event) => onChange(withComparison(value, event.target.value as Comparison))}
      />
      {Array.isArray(test.in) ? (
        <ListedValues test={test} onChange={change} />
      ) : test.in ? (
        <PathPicker label="Compared with" start="user" value={test.in.person} onChange={(person) => change({ in: { person } })} />
      ) : (
        test.blank === undefined && <RangeEnds test={test} onChange={change} />
      )}
    </>
  );
}
