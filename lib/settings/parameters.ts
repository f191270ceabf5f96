import { companyOptions } from "@/lib/companies/company-options";
import { listInWords, typePlural, uncapitalize } from "@/lib/engine/labels";
import type { Level, ScreenLevel, World } from "@/lib/engine/model";
import { documentsOf } from "@/lib/engine/permissions/rules";
import { processSettings, settingsOf } from "@/lib/engine/world";
import { formKey } from "@/lib/records/form-fields";

/** The settings and each company's enforcement, as one form holds them. Processes and companies go by their `key`. */
export interface ParameterValues {
  enabled: boolean;
  processes: Record<string, { enabled: boolean; default: Level }>;
  defaultScreenLevel: ScreenLevel;
  definitionCompany: string;
  enforced: Record<string, boolean>;
  buyerOnRequisitionLine: boolean;
  fourEyes: boolean;
  timeZone: string;
}

export interface Subject {
  id: string;
  key: string;
  label: string;
}

/** What there are parameters for. */
export interface Subjects {
  /** `documents` reads "purchase orders and purchase contracts". */
  processes: (Subject & { documents: string })[];
  companies: (Subject & { name: string })[];
}

function documentsInWords(world: World, process: string): string {
  const types = documentsOf(world, process).flatMap((id) => world.types.get(id) ?? []);
  return listInWords(types.map(typePlural).map(uncapitalize), "and") || "its records";
}

export const subjectsOf = (world: World): Subjects => ({
  processes: [...world.processes.values()]
    .map(({ id, label }) => ({ id, key: formKey(id), label, documents: documentsInWords(world, id) }))
    .sort((a, b) => a.label.localeCompare(b.label, "en")),
  companies: companyOptions(world).map(({ value: id, label }) => ({
    id,
    key: formKey(id),
    label,
    name: world.companies.get(id)!.name,
  })),
});

export function parametersOf(world: World): ParameterValues {
  const { enabled, defaultScreenLevel, definitionCompany = "", buyerOnRequisitionLine, fourEyes, timeZone } = settingsOf(world);
  return {
    ...{ enabled, defaultScreenLevel, definitionCompany, buyerOnRequisitionLine, fourEyes, timeZone },
    processes: Object.fromEntries([...world.processes.keys()].map((id) => [formKey(id), processSettings(world, id)])),
    enforced: Object.fromEntries([...world.companies.values()].map(({ id, enforced }) => [formKey(id), enforced])),
  };
}
