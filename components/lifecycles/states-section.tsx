"use client";

import { type ReactNode, useState } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { FormSection } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { StateDiagram } from "@/components/objects/state-diagram";
import { Button } from "@/components/ui/button";
import { capitalize, countInWords } from "@/lib/engine/labels";
import type { LifecycleState } from "@/lib/engine/lifecycles/model";
import type { ResultOf } from "@/lib/guard/use-case";
import type { showLifecycleForm } from "@/lib/lifecycles/show-lifecycle";
import { EntriesField } from "./entries-field";
import { SignaturesField } from "./signatures-field";
import { ENTRIES_MEAN, SIGNATURES_MEAN } from "./words";

const titleOf = ({ id, label }: { id: string; label?: string }) => label || capitalize(id) || "Unnamed";

/** The diagram, and the one state that is chosen in it. */
export function StatesSection({ first, counts, choices }: ResultOf<typeof showLifecycleForm>): ReactNode {
  const { getValues } = useFormContext();
  const { fields, insert, remove, move } = useFieldArray({ name: "states", keyName: "key" });
  useWatch({ name: "states" });
  const [chosen, choose] = useState(first);
  const index = Math.min(chosen, fields.length - 1);
  const states = fields.map((initial, place): LifecycleState & { key: string } => ({
    ...initial,
    ...getValues(`states.${place}`),
  }));
  const { key, id } = states[index]!;
  const [title, occupants] = [titleOf(states[index]!), counts.get(id) ?? 0];

  function add() {
    insert(
      index + 1,
      { id: "", label: "", entries: structuredClone(states[index]!.entries), signatures: [] },
      { shouldFocus: false },
    );
    choose(index + 1);
  }
  function shift(by: number) {
    move(index, index + by);
    choose(index + by);
  }

  return (
    <>
      <FormSection
        wide
        title="States"
        description="Objects begin in the first, and move one state at a time. Choose a state to edit it."
      >
        <StateDiagram
          label="States"
          states={states.map((state) => ({
            ...{ id: state.key, label: titleOf(state), signatures: state.signatures.map(titleOf) },
            note: countInWords(counts.get(state.id) ?? 0, "object"),
          }))}
          current={key}
          onSelect={(selected) => choose(states.findIndex((state) => state.key === selected))}
        />
        <div key={key} className="flex flex-wrap items-start gap-4">
          <TextField name={`states.${index}.label`} label="State" placeholder={capitalize(id)} className="w-56" />
          <TextField
            name={`states.${index}.id`}
            label="State ID"
            placeholder="From the name"
            disabled={occupants > 0}
            className="w-44"
          />
          <div className="flex flex-wrap gap-2 sm:mt-6.5">
            <Button icon="previous" aria-label="Move earlier" disabled={index === 0} onClick={() => shift(-1)} />
            <Button icon="next" aria-label="Move later" disabled={index === states.length - 1} onClick={() => shift(1)} />
            <Button icon="add" onClick={add}>
              Add a state after it
            </Button>
            <Button icon="delete" disabled={states.length === 1 || occupants > 0} onClick={() => remove(index)}>
              Remove state
            </Button>
          </div>
        </div>
        {occupants > 0 && <p className="text-xs text-muted">A state that objects are in keeps its ID, and cannot be removed.</p>}
      </FormSection>
      <FormSection key={`signatures ${key}`} wide title={`${title}: signatures`} description={SIGNATURES_MEAN}>
        <SignaturesField name={`states.${index}.signatures`} />
      </FormSection>
      <FormSection key={`entries ${key}`} wide title={`${title}: who may do what`} description={ENTRIES_MEAN}>
        <EntriesField name={`states.${index}.entries`} place="state" conditions={choices.conditions} />
      </FormSection>
    </>
  );
}
