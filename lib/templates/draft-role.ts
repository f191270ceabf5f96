import { holderExists, holderOf } from "@/lib/authorizations/holder";
import { planAssignment, withLines } from "@/lib/authorizations/plan-assignment";
import { relocating, writeForm } from "@/lib/editing/write-form";
import { holderName, listInWords } from "@/lib/engine/labels";
import type { Holder, World } from "@/lib/engine/model";
import { command } from "@/lib/guard/use-case";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import type { TemplateForm } from "./answers";
import { findTemplate } from "./catalog";
import { draftedHref } from "./links";
import { readAnswers, templateInput } from "./read-answers";

function readHolder(world: World, { kind, id }: TemplateForm["holder"], problems: Problem[]): Holder | undefined {
  if (kind === "nobody") return undefined;
  const holder = holderOf(kind, id);
  if (!holderExists(world, holder))
    problems.push({ path: ["holder", "id"], message: id ? `There is no ${kind} "${id}".` : `Choose a ${kind}.` });
  return holder;
}

/** Writes a template's permissions, and adds them to a holder's authorization if one is named. It all waits for Apply. */
export const draftRole = command({
  action: "template.draft",
  input: templateInput,
  needs: ["update", "console.policy"],
  async run(form, change) {
    const { state, world, day } = change;
    const template = findTemplate(form.template);
    const problems: Problem[] = [];
    const permissions = readAnswers(state, template, form, problems);
    const holder = readHolder(world, form.holder, problems);
    refuseProblems(problems);

    const ids = permissions.map(({ id }) => id);
    const lines = ids.map((id) => ({ id }));
    const targets = holder ? planAssignment(world, editedWorld(state), holder, day) : [];
    await relocating(
      () => writeForm(change, { permissions, authorizations: targets.map(({ entry }) => withLines(entry, lines)) }),
      (problem) => (problem.path?.[0] === "companies" ? { ...problem, path: ["companies", form.companies.way] } : problem),
    );
    const made = `Created ${listInWords(ids, "and", ids.length)} from the ${template.name} template, as ${form.status}`;
    return {
      result: { ids, href: draftedHref(template.id, form.prefix) },
      summary: holder ? `${made}, for ${holderName(world, holder)}` : made,
    };
  },
});
