"use client";

import { type ReactNode, useState } from "react";
import { Field, type FieldProps, useField } from "@/components/form/field";
import type { ConditionChoices } from "@/lib/conditions/condition-choices";
import { capitalize } from "@/lib/engine/labels";
import type { Expression } from "@/lib/engine/model";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { type Builder, BuilderContext } from "./builder-context";
import { ConditionPart } from "./condition-part";

interface ConditionFieldProps extends FieldProps {
  /** The type of the records that the condition is about. */
  type: string;
  choices: ConditionChoices;
}

/** Holds an `Expression`; without a value it shows "Always". It edits the condition in place, so what is not touched stays as it is. */
export function ConditionField({ type, choices, ...props }: ConditionFieldProps): ReactNode {
  const field = useField<Expression>(props);
  const [found, setFound] = useState<ReadonlyMap<string, string>>(new Map());
  const value = field.value ?? true;
  const builder: Builder = {
    type,
    choices,
    nameOf: (named, id) => found.get(`${named} ${id}`) ?? choices.names.get(`${named} ${id}`),
    learn: (named, options) =>
      setFound((known) => new Map([...known, ...options.map(({ value: id, label }) => [`${named} ${id}`, label] as const)])),
  };
  // The picker already names a lone scope, so the sentence says what it means.
  const meant = typeof value === "string" ? (choices.scopes.get(value)?.when ?? value) : value;
  const sentence = expressionInWords(choices, meant, builder);
  return (
    <Field field={field} group>
      <fieldset role="presentation" disabled={props.disabled} className="min-w-0">
        <BuilderContext value={builder}>
          <ConditionPart value={value} onChange={field.setValue} />
        </BuilderContext>
      </fieldset>
      {typeof value !== "boolean" && (
        <p role="status" className="rounded-md bg-subtle px-2.5 py-1.5 text-xs wrap-anywhere text-muted">
          {["always", "never"].includes(sentence) ? `${capitalize(sentence)}.` : `When ${sentence}.`}
        </p>
      )}
    </Field>
  );
}
