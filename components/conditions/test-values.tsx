"use client";

import { type ReactNode, useState } from "react";
import { searchConditionValues } from "@/app/actions/conditions";
import { Input } from "@/components/form/controls";
import { Picker } from "@/components/form/picker";
import { endOfTest, idsHeldBy } from "@/lib/conditions/parts";
import { SCREEN_LEVELS, type Test } from "@/lib/engine/model";
import { DEFAULT_SETTINGS, definitionOf } from "@/lib/engine/world";
import { useBuilder } from "./builder-context";

interface ValuesProps {
  test: Test;
  onChange: (changes: Test) => void;
}

const TRUTH_LABELS: Record<string, string> = { true: "Yes", false: "No" };
const TRUTHS = Object.keys(TRUTH_LABELS);

const valuesOfSetting = (name = ""): readonly string[] =>
  name === "defaultScreenLevel" ? SCREEN_LEVELS : typeof Reflect.get(DEFAULT_SETTINGS, name) === "boolean" ? TRUTHS : [];

function Tick({ label, checked, onChange }: { label: string; checked: boolean; onChange: (checked: boolean) => void }) {
  return (
    <label className="flex h-8 items-center gap-1.5 whitespace-nowrap text-muted">
      <input type="checkbox" className="size-4" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** Records are searched for, declared values are offered, and anything else is typed. */
export function ListedValues({ test, onChange }: ValuesProps): ReactNode {
  const { type, choices, nameOf, learn } = useBuilder();
  const listed = test.in as string[];
  const [values, blank] = [listed.filter((value) => value !== ""), listed.filter((value) => value === "")];
  const end = endOfTest(choices.types, type, test);
  const named = end && idsHeldBy(end);
  const definition = end && definitionOf(end.type, end.field);
  const declared = definition?.values ?? (definition?.as === "boolean" ? TRUTHS : valuesOfSetting(test.setting));

  async function search(text: string) {
    const outcome = await searchConditionValues({ type: named, text });
    if (outcome.ok) learn(named!, outcome.result);
    return outcome;
  }

  return (
    <>
      <div className="min-w-44 grow basis-44">
        <Picker
          multiple
          label="Values"
          placeholder="Values…"
          search={named ? search : undefined}
          options={
            named ? undefined : declared.map((value) => ({ value, label: declared === TRUTHS ? TRUTH_LABELS[value]! : value }))
          }
          known={named ? values.map((value) => ({ value, label: nameOf(named, value) ?? value })) : undefined}
          allowCustom={!named && declared.length === 0}
          value={values}
          onChange={(chosen) => onChange({ in: [...chosen, ...blank] })}
        />
      </div>
      <Tick label="or blank" checked={blank.length > 0} onChange={(on) => onChange({ in: on ? [...values, ""] : values })} />
    </>
  );
}

/** A field says itself whether it holds numbers. For a setting or the request, the ends of the range say so. */
export function RangeEnds({ test, onChange }: ValuesProps): ReactNode {
  const { type, choices } = useBuilder();
  const [wantsNumbers, setWantsNumbers] = useState(false);
  const end = endOfTest(choices.types, type, test);
  const isUntyped = test.setting !== undefined || test.request !== undefined;
  const given = [test.from, test.to].filter((bound) => bound !== undefined);
  const asNumbers = isUntyped && (given.length ? given.some((bound) => typeof bound === "number") : wantsNumbers);
  const read = (text: string, numeric = asNumbers) =>
    text === "" || (numeric && !Number.isFinite(Number(text))) ? undefined : numeric ? Number(text) : text;

  function compareAs(numeric: boolean) {
    setWantsNumbers(numeric);
    onChange({ from: read(String(test.from ?? ""), numeric), to: read(String(test.to ?? ""), numeric) });
  }

  return (
    <>
      {(["from", "to"] as const).map((bound) => (
        <div key={bound} className="w-36">
          <Input
            aria-label={bound === "from" ? "From" : "To"}
            placeholder={bound === "from" ? "From, included" : "To, included"}
            type={asNumbers ? "number" : end && definitionOf(end.type, end.field)?.as === "date" ? "date" : "text"}
            value={test[bound] ?? ""}
            onChange={(event) => onChange({ [bound]: read(event.target.value) })}
          />
        </div>
      ))}
      {isUntyped && <Tick label="as numbers" checked={asNumbers} onChange={compareAs} />}
    </>
  );
}
