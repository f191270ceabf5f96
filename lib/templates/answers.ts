import type { Level, Permission } from "@/lib/engine/model";
import type { AttributeChoice } from "@/lib/permissions/editor-choices";
import type { CompaniesForm, RuleForm } from "@/lib/permissions/permission-form";

/** A template's form, and what follows from it. The browser runs this too, to show the effect of each answer at once. */

/** A rule without its level, which the template sets. */
export interface Answer extends Omit<RuleForm, "level" | "active" | "way"> {
  way: RuleForm["way"] | "skip";
}

export interface TemplateForm {
  template: string;
  prefix: string;
  companies: CompaniesForm;
  /** By question. A missing answer is a skipped one. */
  answers: Record<string, Answer>;
  holder: { kind: "nobody" | "person" | "group"; id: string };
  status: Permission["status"];
}

export interface QuestionView {
  id: string;
  label: string;
  suffix: string;
  level: Level;
  process: string;
  documents: string[];
  attributes: AttributeChoice[];
}

/** A type on which a task needs a level, and the questions that give that level. */
export interface Need {
  type: string;
  questions: string[];
}

export interface TaskView {
  label: string;
  needs: Need[];
}

export const permissionId = (prefix: string, { suffix }: { suffix: string }): string => `${prefix.trim()}-${suffix}`;

export const ruleFormOf = ({ way, ...answer }: Answer, level: Level): RuleForm | undefined =>
  way === "skip" ? undefined : { ...answer, way, level, active: true };

function reachesType({ attributes }: QuestionView, answer: Answer | undefined, type: string): boolean {
  if (!answer || answer.way === "skip") return false;
  if (answer.way === "all") return true;
  if (answer.way === "values" && answer.values.length === 0 && !answer.blank) return false;
  if (answer.way === "range" && !answer.from && !answer.to) return false;
  // Only purchase orders have an order type, for example, so an answer by it leaves the other documents out.
  return attributes.some(({ value, documents }) => value === answer.attribute && documents.includes(type));
}

/** The questions whose answers a task still lacks. With none, the task is enabled. */
export function lackedBy(
  { needs }: TaskView,
  questions: readonly QuestionView[],
  answers: TemplateForm["answers"],
): QuestionView[] {
  const lacked = needs.flatMap((need) => {
    const giving = questions.filter(({ id }) => need.questions.includes(id));
    return giving.some((question) => reachesType(question, answers[question.id], need.type)) ? [] : giving.slice(0, 1);
  });
  return [...new Set(lacked)];
}
