import { decidingType } from "@/lib/audit/deciding-fields";
import type { Level, World } from "@/lib/engine/model";
import { reaches } from "@/lib/engine/permissions/level";
import { locksOn } from "@/lib/engine/permissions/plan-permissions";
import type { EditorChoices } from "@/lib/permissions/editor-choices";
import type { QuestionView, TaskView } from "./answers";
import type { Duty, Template } from "./template";

/** The data levels that a duty takes. They are read from its type, so a template cannot promise what the engine would refuse. */
export function levelsFor(world: World, { type: id, actions, naming }: Duty): { type: string; level: Level }[] {
  const type = world.types.get(id)!;
  const referred = (field: string): string => type.fields[field]!.refers!;
  const locks = actions.map((action) => locksOn(type, action)!);
  const needed: (readonly [string, Level])[] = [
    ...locks.map(({ level }) => [id, level] as const),
    ...locks.flatMap(({ references = {} }) =>
      Object.entries(references).map(([field, level]) => [referred(field), level] as const),
    ),
    ...naming.map(
      (field) => [referred(field), locksOn(world.types.get(referred(field))!, type.fields[field]!.needs!)!.level] as const,
    ),
  ];
  return needed.map(([each, level]) => ({ type: decidingType(world, world.types.get(each)!).id, level }));
}

export const tasksOf = (world: World, { duties, questions }: Template): TaskView[] =>
  duties.map((duty) => ({
    label: duty.label,
    needs: levelsFor(world, duty).map(({ type, level }) => ({
      type,
      questions: questions.filter((each) => each.documents.includes(type) && reaches(each.level, level)).map(({ id }) => id),
    })),
  }));

export const questionsOf = ({ processes }: EditorChoices, { questions }: Template): QuestionView[] =>
  questions.map(({ id, label, suffix, level, process, documents }) => ({
    ...{ id, label, suffix, level, process, documents },
    attributes: processes
      .find(({ value }) => value === process)!
      .attributes.filter((attribute) => attribute.documents.some((type) => documents.includes(type))),
  }));
