import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { relocating, writeForm } from "@/lib/editing/write-form";
import type { FieldDefinition } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { IDENTITY_FIELDS } from "@/lib/engine/world";
import { command } from "@/lib/guard/use-case";
import { code, fieldName, optional, orElse, setOf, text } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { kindOf, KINDS, type Kind } from "./field-form";
import { findType, isBuiltInField } from "./find-type";

const action = optional(code);
const flag = optional(z.boolean().transform((isSet) => isSet || undefined));

/** Without `startedFrom`, the field is new. */
const input = z.object({
  ...{
    type: code,
    name: fieldName.refine((name) => name !== "__proto__", "This name is reserved."),
    label: optional(code),
    help: optional(text),
    startedFrom: z.optional(startedFrom),
  },
  ...{ kind: z.enum(Object.keys(KINDS) as Kind[]), refers: optional(code), values: orElse(setOf(code), []) },
  ...{ many: flag, required: flag, needs: action, guards: action, readNeeds: action, setNeeds: action, changeNeeds: action },
});

type Form = z.output<typeof input>;

/** What only a bundle can say about a field stays as it is. */
function definitionFrom(form: Form, stored: FieldDefinition = {}): FieldDefinition {
  const { kind, label, help, many, required, readNeeds, setNeeds, changeNeeds } = form;
  const { refers, needs, guards } = kind === "reference" ? form : ({} as Partial<Form>);
  const as =
    kind === "text"
      ? undefined
      : kind !== "choice" && kind !== "reference"
        ? kind
        : kindOf(stored) === kind
          ? stored.as
          : undefined;
  const values = kind === "choice" ? form.values : kind === "reference" && stored.refers === refers ? stored.values : undefined;
  return { ...stored, label, help, as, values, refers, many, required, needs, guards, readNeeds, setNeeds, changeNeeds };
}

function problemsIn({ name, kind, refers, values, startedFrom: revision }: Form, exists: boolean): Problem[] {
  const faults = {
    name:
      revision === undefined
        ? (exists || IDENTITY_FIELDS.includes(name)) && `There is already a field ${name}.`
        : !exists && `There is no field ${name}.`,
    refers: kind === "reference" && !refers && "Choose the records that it refers to.",
    values: kind === "choice" && values.length === 0 && "Give at least one.",
  };
  return Object.entries(faults).flatMap(([key, message]) => (message ? [{ path: [key], message }] : []));
}

export const saveField = command({
  action: "type.save-field",
  input,
  needs: ["update", "console.settings"],
  async run(form, change) {
    const { name, label, help, startedFrom: revision } = form;
    const type = findType(change.world, form.type);
    if (revision !== undefined)
      await refuseStale(change, revision, `the field ${name}`, ({ world }) => entryOf(world.types.get(type.id)?.fields, name));
    const stored = entryOf(type.fields, name);
    refuseProblems(problemsIn(form, stored !== undefined));

    const definition = isBuiltInField(type, name) ? { ...stored, label, help } : definitionFrom(form, stored);
    const { changed } = await relocating(
      () => writeForm(change, { types: [{ ...type, fields: { ...type.fields, [name]: definition } }] }),
      ({ path, ...problem }) => ({ ...problem, path: path?.[0] === "fields" && path[1] === name ? path.slice(2) : undefined }),
    );
    return {
      result: null,
      summary: changed ? `${stored ? "Changed" : "Added"} the field ${name} of record type ${type.id}` : null,
    };
  },
});
