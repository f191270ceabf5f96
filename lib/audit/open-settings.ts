import { humanize, periodInWords } from "@/lib/engine/labels";
import type { Day, World } from "@/lib/engine/model";
import { administrationOf } from "@/lib/engine/permissions/holdings";
import { isActive } from "@/lib/engine/world";
import { administrationHref } from "@/lib/links";
import { openParameters, type OpenParameter } from "@/lib/settings/open-parameters";
import { parametersOf, subjectsOf } from "@/lib/settings/parameters";

export interface OpenSetting extends Pick<OpenParameter, "process" | "company" | "text" | "href"> {
  kind: OpenParameter["kind"] | "administration";
}

function ofAdministration(world: World, day: Day): OpenSetting[] {
  return [...world.systemAdministration.values()].flatMap((line): OpenSetting[] => {
    const person = world.people.get(line.person);
    const decides = person?.employee && isActive(person, day) && administrationOf(world, person.id, day) === line;
    if (!decides || line.access !== "full") return [];
    const details = `${humanize(line.kind)}, ${periodInWords(line).toLowerCase()}`;
    const text = `System Administration: Modify on all records for ${person.name} (${details})`;
    return [{ kind: "administration", text, href: administrationHref(line.id) }];
  });
}

/** Whatever gives access on a day without any permission. */
export const openSettings = (world: World, day: Day): OpenSetting[] => [
  ...openParameters(parametersOf(world), subjectsOf(world)),
  ...ofAdministration(world, day),
];
