"use client";

import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { FormRow } from "@/components/form/form-layout";
import { TextField } from "@/components/form/text-fields";
import { Button } from "@/components/ui/button";
import { SIGNING_ACTIONS } from "@/lib/engine/lifecycles/model";
import { WhoField } from "./who-field";

const NEW_SIGNATURE = { id: "", label: "", approve: [], reject: [], ignore: [] };

export function SignaturesField({ name }: { name: string }): ReactNode {
  const { fields, append, remove } = useFieldArray({ name, keyName: "key" });
  return (
    <>
      <ol aria-label="Signatures" className="divide-y rounded-lg border empty:hidden">
        {fields.map(({ key }, index) => (
          <li key={key} aria-label={`Signature ${index + 1}`} className="flex items-start gap-2 p-3">
            <div className="min-w-0 grow">
              <FormRow>
                <TextField name={`${name}.${index}.label`} label="Signature" />
                <TextField name={`${name}.${index}.id`} label="Signature ID" placeholder="From the name" />
                {SIGNING_ACTIONS.map((action) => (
                  <WhoField key={action} multiple name={`${name}.${index}.${action}`} label={`May ${action}`} />
                ))}
              </FormRow>
            </div>
            <Button
              variant="ghost"
              icon="delete"
              aria-label={`Remove signature ${index + 1}`}
              onClick={() => remove(index)}
              className="mt-6.5"
            />
          </li>
        ))}
      </ol>
      <div>
        <Button icon="add" onClick={() => append(NEW_SIGNATURE, { shouldFocus: false })}>
          Add signature
        </Button>
      </div>
    </>
  );
}
