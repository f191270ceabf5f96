import { Refusal } from "@/lib/refusal";
import type { Template } from "../template";
import { financeTemplates } from "./finance";
import { productionTemplates } from "./production";
import { projectTemplates } from "./projects";
import { purchasingTemplates } from "./purchasing";
import { salesTemplates } from "./sales";
import { warehousingTemplates } from "./warehousing";

export const TEMPLATES: readonly Template[] = [
  ...purchasingTemplates,
  ...salesTemplates,
  ...warehousingTemplates,
  ...projectTemplates,
  ...productionTemplates,
  ...financeTemplates,
];

export function findTemplate(id: string): Template {
  const template = TEMPLATES.find((each) => each.id === id);
  if (!template) throw new Refusal("not-found", `There is no role template "${id}".`);
  return template;
}
