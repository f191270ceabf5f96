import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { editorChoices } from "@/lib/permissions/editor-choices";
import { companiesForm } from "@/lib/permissions/permission-form";
import type { State } from "@/lib/store/state";
import type { Answer, TemplateForm } from "./answers";
import { findTemplate } from "./catalog";
import { questionsOf, tasksOf } from "./describe-template";
import { takenIds } from "./taken-ids";
import type { Template, TemplateQuestion } from "./template";

function freePrefix(state: State, template: Template): string {
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? template.prefix : `${template.prefix}${number}`;
    if (takenIds(state, template, prefix).length === 0) return prefix;
  }
}

/** Never "all": what is not the employee's own is left out until someone says which records. */
const firstAnswer = ({ attribute, startsOwn }: TemplateQuestion): Answer => ({
  way: startsOwn ? "own" : "skip",
  attribute,
  values: [],
  blank: false,
  from: "",
  to: "",
});

export const showTemplate = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.policy"],
  async run({ id }, reading) {
    const template = findTemplate(id);
    const { name, area, purpose, caveat } = template;
    const choices = editorChoices(reading.state);
    const form: TemplateForm = {
      template: id,
      prefix: freePrefix(reading.state, template),
      companies: companiesForm(undefined),
      answers: Object.fromEntries(template.questions.map((question) => [question.id, firstAnswer(question)])),
      holder: { kind: "nobody", id: "" },
      status: "draft",
    };
    return {
      ...{ name, area, purpose, caveat, form, choices },
      revision: reading.revision,
      questions: questionsOf(choices, template),
      tasks: tasksOf(reading.world, template),
      mayUpdate: await may(reading, ["update", "console.policy"]),
    };
  },
});
