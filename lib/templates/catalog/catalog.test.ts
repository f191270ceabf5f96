import { describe, expect, test } from "vitest";
import { applyChanges } from "@/lib/policy/apply-changes";
import { SHIPPED } from "@/lib/presets/shipped";
import { checkAccess } from "@/lib/questions/check-access";
import { openSharedTestAmbit } from "@/lib/testing/test-ambit";
import { TEMPLATES } from ".";
import { lackedBy, permissionId } from "../answers";
import { levelsFor } from "../describe-template";
import { draftRole } from "../draft-role";
import { showTemplate } from "../show-template";
import type { Duty } from "../template";
import { TWO_OF_EVERYTHING } from "../testing/two-of-everything";

const ambit = await openSharedTestAmbit();
const { operator } = ambit;

const without = (template, question) => `${template.id} without ${question.id}`;
const assignedIn = (form) =>
  Object.fromEntries(Object.keys(form.answers).map((id) => [id, { ...form.answers[id], way: "values", values: ["in"] }]));

// Each template is answered for a person of its name. For each question, another person lacks just that permission.
await ambit.load(TWO_OF_EVERYTHING);
await ambit.load({
  people: TEMPLATES.flatMap((template) => [template.id, ...template.questions.map((each) => without(template, each))]).map(
    (id) => ({ id, employee: true }),
  ),
});
for (const { id } of TEMPLATES) {
  const { form } = await showTemplate(operator, { id });
  await draftRole(operator, { ...form, answers: assignedIn(form), status: "active", holder: { kind: "person", id } });
}
await ambit.import({
  authorizations: TEMPLATES.flatMap((template) =>
    template.questions.map((skipped) => ({
      person: without(template, skipped),
      permissions: template.questions.filter((each) => each !== skipped).map((each) => permissionId(template.prefix, each)),
    })),
  ),
});
await applyChanges(operator, {});

/** The duty's actions on a record. What is created or changed names just the duty's secondary objects; `stray` is one that is not assigned. */
function attempts(person: string, { type, actions, naming }: Duty, id: string, stray?: string) {
  const { fields, follows, tasks } = SHIPPED.types.get(type)!;
  const secondary = Object.keys(fields).filter((field) => fields[field]!.needs && field !== follows);
  const blank = Object.fromEntries(secondary.map((field) => [field, []]));
  const named = Object.fromEntries(naming.map((field) => [field, [field === stray ? "out" : "in"]]));
  return actions.flatMap((action): object[] => {
    const asked = { person, action, type, id };
    if (action === "create") return !stray || naming.includes(stray) ? [{ ...asked, fields: { ...blank, ...named } }] : [];
    if (action === "modify") return !stray || naming.includes(stray) ? [{ ...asked, fields: blank, changes: named }] : [];
    if (!stray) return [asked];
    return tasks?.[action]?.references?.[stray] ? [{ ...asked, fields: { [stray]: ["out"] } }] : [];
  });
}

const answersTo = async (questions: object[]) => (await checkAccess(operator, { questions })).map(({ allowed }) => allowed);

test("ids and prefixes are unique, and so are the tasks and permissions of a template", () => {
  const lists = [
    TEMPLATES.map(({ id }) => id),
    TEMPLATES.flatMap(({ prefix, questions }) => questions.map((question) => permissionId(prefix, question))),
    ...TEMPLATES.map(({ duties }) => duties.map(({ label }) => label)),
  ];
  for (const list of lists) expect([...new Set(list)]).toEqual(list);
});

describe.each(TEMPLATES)("$name", (template) => {
  test("each task is allowed on assigned records, and refused on others and with unassigned secondary objects", async () => {
    for (const duty of template.duties) {
      const strays = Object.keys(SHIPPED.types.get(duty.type)!.fields).flatMap((field) =>
        attempts(template.id, duty, "in", field),
      );
      expect(new Set(await answersTo(attempts(template.id, duty, "in"))), duty.label).toEqual(new Set([true]));
      expect(new Set(await answersTo([...attempts(template.id, duty, "out"), ...strays])), duty.label).toEqual(new Set([false]));
    }
  });

  test("a skipped question loses exactly the tasks that the form says", async () => {
    const { form, questions, tasks } = await showTemplate(operator, { id: template.id });
    for (const skipped of questions) {
      const answers = { ...assignedIn(form), [skipped.id]: { ...form.answers[skipped.id], way: "skip" } };
      const each = template.duties.map((duty) => attempts(without(template, skipped), duty, "in"));
      const allowed = await answersTo(each.flat());
      const refused = template.duties.filter((_duty, index) => allowed.splice(0, each[index]!.length).includes(false));
      const said = tasks.filter((task) => lackedBy(task, questions, answers).length > 0);
      expect(
        said.map(({ label }) => label),
        skipped.id,
      ).toEqual(refused.map(({ label }) => label));
    }
  });

  test("asks for no level that none of its tasks takes, and starts with nothing but the employee's own", async () => {
    const taken = template.duties.flatMap((duty) => levelsFor(SHIPPED, duty));
    for (const { id, level, documents } of template.questions)
      expect(
        taken.some((need) => need.level === level && documents.includes(need.type)),
        id,
      ).toBe(true);

    const { form, questions } = await showTemplate(operator, { id: template.id });
    for (const { id, attributes, documents } of questions) {
      const { way, attribute } = form.answers[id]!;
      const offered = attributes.find(({ value }) => value === attribute)!;
      expect(offered.documents, id).toEqual(expect.arrayContaining(documents));
      expect(offered.own ? ["own", "skip"] : ["skip"], id).toContain(way);
    }
  });
});
