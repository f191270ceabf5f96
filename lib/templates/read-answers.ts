import { z } from "zod";
import { listInWords, uncapitalize } from "@/lib/engine/labels";
import type { Permission } from "@/lib/engine/model";
import { typesWith } from "@/lib/engine/permissions/sentences";
import { entryOf } from "@/lib/engine/text";
import { orElse, setOf, text } from "@/lib/model/values";
import { companiesForm, RULE_WAYS } from "@/lib/permissions/permission-form";
import { reachInput, readReach, readRule } from "@/lib/permissions/read-form";
import type { Problem } from "@/lib/refusal";
import { editedWorld, type State } from "@/lib/store/state";
import { permissionId, ruleFormOf, type TemplateForm } from "./answers";
import { takenIds } from "./taken-ids";
import type { Template } from "./template";

const LONGEST_PREFIX = 40;

const textOrEmpty = orElse(text, "");

const answer = z.object({
  way: z.enum([...RULE_WAYS, "skip"]),
  attribute: textOrEmpty,
  values: orElse(setOf(text), []),
  blank: orElse(z.boolean(), false),
  from: textOrEmpty,
  to: textOrEmpty,
});

export const templateInput: z.ZodType<TemplateForm> = z.object({
  template: z.string(),
  prefix: textOrEmpty.transform((prefix) => prefix.trim()),
  companies: orElse(reachInput.shape.companies, companiesForm(undefined)),
  answers: z.record(z.string(), answer),
  holder: orElse(z.object({ kind: z.enum(["nobody", "person", "group"]), id: textOrEmpty }), { kind: "nobody", id: "" }),
  status: orElse(z.enum(["draft", "active"]), "draft"),
});

function prefixFault(state: State, template: Template, prefix: string): string | undefined {
  if (!prefix) return "Give a prefix for the permissions' IDs.";
  if (prefix.length > LONGEST_PREFIX) return `A prefix can be ${LONGEST_PREFIX} characters long at most.`;
  const taken = takenIds(state, template, prefix);
  if (taken.length === 0) return undefined;
  return `${listInWords(taken, "and", 4)} already ${taken.length === 1 ? "exists" : "exist"}. Choose another prefix.`;
}

/** One permission for each question that is not skipped. A problem's path is the name of its field. */
export function readAnswers(state: State, template: Template, form: TemplateForm, problems: Problem[]): Permission[] {
  const world = editedWorld(state);
  const { prefix, answers, companies, status } = form;
  const fault = prefixFault(state, template, prefix);
  if (fault) problems.push({ path: ["prefix"], message: fault });
  for (const id of Object.keys(answers).filter((key) => !template.questions.some((question) => question.id === key)))
    problems.push({ path: ["answers", id], message: `The ${template.name} template has no question "${id}".` });

  const permissions = template.questions.flatMap((question, index): Permission[] => {
    // All share the companies, so a problem with those is told once.
    const reach = readReach(world, { ...question, companies }, index === 0 ? problems : []);
    const given = entryOf(answers, question.id);
    const written = given && ruleFormOf(given, question.level);
    if (!written) return [];
    const refuse = (path: Problem["path"], message: string): number =>
      problems.push({ path: ["answers", question.id, ...path!], message });
    const { rule, problem } = readRule(world, reach, written);
    if (problem) refuse(problem.path, problem.message);
    else if (typesWith(world, reach, rule.attribute).length === 0)
      refuse(["attribute"], `${question.label} do not have this attribute.`);
    const description = `${template.name}: ${uncapitalize(question.label)}`;
    return [
      {
        id: permissionId(prefix, question),
        kind: "role",
        version: 1,
        description,
        status,
        expired: false,
        ...reach,
        rules: [rule],
      },
    ];
  });
  if (permissions.length === 0)
    problems.push({
      path: ["answers", template.questions[0]!.id, "way"],
      message: "Answer at least one question. Every one is skipped.",
    });
  return permissions;
}
