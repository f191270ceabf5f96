import { humanize, LEVEL_LABELS, periodInWords } from "@/lib/engine/labels";
import type { Day, World } from "@/lib/engine/model";
import { administrationOf } from "@/lib/engine/permissions/holdings";
import { isActive, processSettings, settingsOf } from "@/lib/engine/world";
import { companyHref, personHref } from "@/lib/links";

export interface OpenSetting {
  kind: "switched-off" | "default" | "unenforced" | "administration";
  /** What it is confined to, if anything. */
  process?: string;
  company?: string;
  /** The setting and its effect. It has no tense, as it may be of any day. */
  text: string;
  href?: string;
}

function ofProcesses(world: World): OpenSetting[] {
  return [...world.processes.values()].flatMap(({ id: process, label }): OpenSetting[] => {
    const { enabled, default: level } = processSettings(world, process);
    if (!enabled)
      return [{ kind: "switched-off", process, text: `${label} switched off: Modify on all its records for every employee` }];
    if (level === "none") return [];
    const text = `${label} has a default level: ${LEVEL_LABELS[level]} for every employee where no rule matches`;
    return [{ kind: "default", process, text }];
  });
}

function ofAdministration(world: World, day: Day): OpenSetting[] {
  return [...world.systemAdministration.values()].flatMap((line): OpenSetting[] => {
    const person = world.people.get(line.person);
    const decides = person?.employee && isActive(person, day) && administrationOf(world, person.id, day) === line;
    if (!decides || line.access !== "full") return [];
    const details = `${humanize(line.kind)}, ${periodInWords(line).toLowerCase()}`;
    const text = `System Administration: Modify on all records for ${person.name} (${details})`;
    return [{ kind: "administration", text, href: personHref(person.id) }];
  });
}

/** Whatever gives access on a day without any permission. */
export function openSettings(world: World, day: Day): OpenSetting[] {
  const switchedOff: OpenSetting = {
    kind: "switched-off",
    text: "Data permissions switched off: Modify on all records for every employee",
  };
  const unenforced = [...world.companies.values()]
    .filter(({ enforced }) => !enforced)
    .map(({ id, name }): OpenSetting => ({
      kind: "unenforced",
      company: id,
      text: `Company ${name === id ? id : `${id} (${name})`} not enforced: Modify on all its records for every employee`,
      href: companyHref(id),
    }));
  return [
    ...(settingsOf(world).enabled ? [] : [switchedOff]),
    ...ofProcesses(world),
    ...unenforced,
    ...ofAdministration(world, day),
  ];
}
