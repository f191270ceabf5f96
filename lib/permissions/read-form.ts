import { z } from "zod";
import { checkRule } from "@/lib/bundle/check-meaning";
import { LEVELS, type CompanySelection, type Permission, type Rule, type World } from "@/lib/engine/model";
import { documentsOf } from "@/lib/engine/permissions/rules";
import type { Coverage } from "@/lib/engine/permissions/sentences";
import { tryParse } from "@/lib/model/parse";
import { companySelection } from "@/lib/model/policy";
import { orElse, setOf, text } from "@/lib/model/values";
import type { Problem } from "@/lib/refusal";
import { COMPANY_WAYS, RULE_WAYS, type CompaniesForm, type ReachForm, type RuleForm } from "./permission-form";

/** Turns what the editor holds into what the engine reads. A problem's path is the name of its field. */

export type Reach = Pick<Permission, "process" | "documents" | "companies">;

const textOrEmpty = orElse(text, "");
const texts = orElse(setOf(text), []);

export const ruleInput: z.ZodType<RuleForm> = z.object({
  level: z.enum(LEVELS),
  active: orElse(z.boolean(), true),
  attribute: textOrEmpty,
  way: z.enum(RULE_WAYS),
  values: texts,
  blank: orElse(z.boolean(), false),
  from: textOrEmpty,
  to: textOrEmpty,
});

export const reachInput = z.object({
  process: textOrEmpty,
  documents: texts,
  companies: z.object({ way: z.enum(COMPANY_WAYS), list: texts, from: textOrEmpty, to: textOrEmpty, set: textOrEmpty }),
});

function readCompanies({ way, list, from, to, set }: CompaniesForm, problems: Problem[]): CompanySelection | undefined {
  const refuse = (field: string, message: string): undefined => void problems.push({ path: ["companies", field], message });
  if (way === "all") return undefined;
  if (way === "list") return list.length ? list : refuse("list", "Choose at least one company.");
  if (way === "set") return set ? { set } : refuse("set", "Choose a company set.");
  if (!from && !to) return refuse("from", "Give at least one end of the range.");
  return tryParse(companySelection, { from, to }, ["companies"], problems);
}

export function readReach(world: World, { process, documents, companies }: ReachForm, problems: Problem[]): Reach {
  const offered = documentsOf(world, process);
  if (!world.processes.has(process)) problems.push({ path: ["process"], message: "Choose a process." });
  else if (documents.length === 0) problems.push({ path: ["documents"], message: "Choose at least one document." });
  else if (documents.some((id) => !offered.includes(id)))
    problems.push({ path: ["documents"], message: "Choose only documents of this process." });
  const isAll = offered.every((id) => documents.includes(id));
  return { process, documents: isAll ? undefined : documents, companies: readCompanies(companies, problems) };
}

function ruleOf({ level, active, attribute, way, values, blank, from, to }: RuleForm): Rule {
  if (way === "all") return { level, active };
  if (way === "own") return { level, active, attribute, own: true };
  if (way === "values") return { level, active, attribute, values: [...new Set(blank ? [...values, ""] : values)] };
  return { level, active, attribute, from: from || undefined, to: to || undefined };
}

/** The rule, or its first problem. The path is within the rule. */
export function readRule(world: World, coverage: Coverage, form: RuleForm): { rule: Rule; problem?: Problem } {
  const rule = ruleOf(form);
  const refuse = (field: string | number, message: string): ReturnType<typeof readRule> => ({
    rule,
    problem: { path: [field], message },
  });
  if (rule.attribute === "") return refuse("attribute", "Choose the attribute that this rule compares.");
  const [fault] = checkRule(world, coverage, rule);
  if (fault) return refuse(fault.path![0] === "own" ? "way" : fault.path![0]!, fault.message);
  if (rule.values?.length === 0) return refuse("values", "Choose at least one value, or blank.");
  if (form.way === "range" && !form.from && !form.to) return refuse("from", "Give at least one end of the range.");
  return { rule };
}
