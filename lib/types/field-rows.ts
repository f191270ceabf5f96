import { fieldLabel, listInWords, typeLabel } from "@/lib/engine/labels";
import type { FieldDefinition, RecordType, World } from "@/lib/engine/model";
import type { RichCell, Row } from "@/lib/listing/listing";
import { formOf, GUARDS, kindOf, KINDS, type FieldForm, type Guard } from "./field-form";
import { isBuiltInField } from "./find-type";
import { typeHref } from "./links";

export interface FieldRow extends Row {
  label: string;
  form: FieldForm;
  isBuiltIn: boolean;
}

function kindCell(world: World, definition: FieldDefinition): RichCell {
  const { refers, values, many, required } = definition;
  const note = [many && "Several values", required && "Required"].filter(Boolean).join(" · ") || undefined;
  if (refers) return { text: typeLabel(world.types.get(refers)!), href: typeHref(refers), note };
  return { text: values ? listInWords(values, "or") : KINDS[kindOf(definition)], note };
}

const guardsInWords = (definition: FieldDefinition): string[] => [
  ...(Object.keys(GUARDS) as Guard[]).flatMap((guard) => (definition[guard] ? `${GUARDS[guard]} ${definition[guard]}` : [])),
  ...(definition.changedBy ? [`Changed only by ${definition.changedBy}`] : []),
];

export const fieldRows = (world: World, type: RecordType): FieldRow[] =>
  Object.entries(type.fields).map(([name, definition]) => {
    const [label, isBuiltIn] = [fieldLabel(type, name), isBuiltInField(type, name)];
    const cells = {
      label: { text: label, note: definition.help },
      name,
      kind: kindCell(world, definition),
      guards: guardsInWords(definition),
    };
    return { id: name, label, isBuiltIn, form: formOf(name, definition), cells };
  });
