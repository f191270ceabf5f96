import { companyInWords } from "@/lib/companies/company-options";
import { LEVEL_LABELS, SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import type { World } from "@/lib/engine/model";
import { processSettings, settingsOf } from "@/lib/engine/world";

const onOrOff = (isOn: boolean): string => (isOn ? "On" : "Off");

/** Every parameter by its name, for the audit log and for saying what someone else changed. */
export function parametersInWords(world: World): Record<string, string> {
  const { enabled, defaultScreenLevel, definitionCompany, buyerOnRequisitionLine, fourEyes, timeZone } = settingsOf(world);
  const ofProcesses = [...world.processes.values()].flatMap(({ id, label }) => [
    [`Authorization for ${label}`, onOrOff(processSettings(world, id).enabled)],
    [`Default level of ${label}`, LEVEL_LABELS[processSettings(world, id).default]],
  ]);
  const ofCompanies = [...world.companies.values()].map(({ id, enforced }) => [
    `Enforcement in company ${id}`,
    onOrOff(enforced),
  ]);
  return {
    "Data permissions": onOrOff(enabled),
    ...Object.fromEntries([...ofProcesses, ...ofCompanies]),
    "Default screen level": SCREEN_LEVEL_LABELS[defaultScreenLevel],
    "Definition company": definitionCompany === undefined ? "None" : companyInWords(world, definitionCompany),
    "Buyer on requisition line": onOrOff(buyerOnRequisitionLine),
    "Four eyes": onOrOff(fourEyes),
    "Time zone": timeZone,
  };
}
