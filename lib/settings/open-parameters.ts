import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { Level } from "@/lib/engine/model";
import { companyHref } from "@/lib/links";
import type { ParameterValues, Subjects } from "./parameters";

export interface OpenParameter {
  kind: "switched-off" | "default" | "unenforced";
  /** What it is confined to, if anything. */
  process?: string;
  company?: string;
  /** The form's field, and the level that it gives. */
  field: string;
  level: Level;
  /** The setting and its effect. It has no tense, as it may be of any day. */
  text: string;
  href: string;
}

const href = "/parameters";

function ofProcesses(values: ParameterValues, { processes }: Subjects): OpenParameter[] {
  return processes.flatMap(({ id: process, key, label }): OpenParameter[] => {
    const { enabled = true, default: level = "none" } = values.processes[key] ?? {};
    if (!enabled) {
      const text = `${label} switched off: Modify on all its records for every employee`;
      return [{ kind: "switched-off", process, field: `processes.${key}.enabled`, level: "modify", text, href }];
    }
    if (level === "none") return [];
    const text = `${label} has a default level: ${LEVEL_LABELS[level]} for every employee where no rule matches`;
    return [{ kind: "default", process, field: `processes.${key}.default`, level, text, href }];
  });
}

/** The parameters that give access without any permission, whether they are stored or still in the form. */
export function openParameters(values: ParameterValues, subjects: Subjects): OpenParameter[] {
  const text = "Data permissions switched off: Modify on all records for every employee";
  const switchedOff: OpenParameter = { kind: "switched-off", field: "enabled", level: "modify", text, href };
  const unenforced = subjects.companies
    .filter(({ key }) => values.enforced[key] === false)
    .map(({ id, key, name }): OpenParameter => ({
      ...{ kind: "unenforced", company: id, field: `enforced.${key}`, level: "modify" },
      text: `Company ${name === id ? id : `${id} (${name})`} not enforced: Modify on all its records for every employee`,
      href: companyHref(id),
    }));
  return [...(values.enabled ? [] : [switchedOff]), ...ofProcesses(values, subjects), ...unenforced];
}
