import type { FieldDefinition } from "@/lib/engine/model";

/** A field's definition as its form holds it. */

export const KINDS = {
  text: "Text",
  number: "Number",
  date: "Date",
  boolean: "Yes or no",
  email: "Email address",
  choice: "Choice from a list",
  reference: "Reference",
};

export type Kind = keyof typeof KINDS;

/** Each names an action. `needs` and `guards` ask it of the record that a reference names, the others of the record itself. */
export const GUARDS = {
  needs: "Adding a value needs",
  guards: "Adding or removing a value needs",
  readNeeds: "Seeing it needs",
  setNeeds: "Setting it needs",
  changeNeeds: "Changing it later needs",
};

export type Guard = keyof typeof GUARDS;

export const kindOf = ({ refers, values, as }: FieldDefinition): Kind =>
  refers ? "reference" : values ? "choice" : (as ?? "text");

export type FieldForm = Record<"name" | "label" | "help" | "refers" | Guard, string> & {
  kind: Kind;
  values: string[];
  many: boolean;
  required: boolean;
};

export const formOf = (name: string, definition: FieldDefinition): FieldForm => ({
  ...{ label: "", help: "", refers: "", values: [], many: false, required: false },
  ...{ needs: "", guards: "", readNeeds: "", setNeeds: "", changeNeeds: "" },
  ...Object.fromEntries(Object.entries(definition).filter(([, value]) => value !== undefined)),
  name,
  kind: kindOf(definition),
});
