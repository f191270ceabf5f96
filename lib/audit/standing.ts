import { humanize, periodInWords } from "@/lib/engine/labels";
import type { Day, Person, World } from "@/lib/engine/model";
import { administrationOf } from "@/lib/engine/permissions/holdings";
import { covers } from "@/lib/engine/world";
import type { RichCell } from "@/lib/listing/listing";

/** What set a person's permissions aside on a day, if anything did. In the order in which the engine looks. */
export function overrideOf(world: World, person: Person, day: Day): Required<Omit<RichCell, "href">> | undefined {
  if (person.disabled) return { text: "Disabled", tone: "danger", note: "Denied everything" };
  if (!covers(person, day)) {
    return {
      text: "Outside employment",
      tone: "danger",
      note: `Denied everything. Employed ${periodInWords(person).toLowerCase()}`,
    };
  }
  if (!person.employee) return { text: "Not an employee", tone: "danger", note: "Only employees get data permissions" };
  const line = administrationOf(world, person.id, day);
  if (!line) return undefined;
  const source = `System Administration overrides every rule: ${humanize(line.kind)}, ${periodInWords(line).toLowerCase()}`;
  return line.access === "full"
    ? { text: "Full access", tone: "warning", note: source }
    : { text: "No access", tone: "danger", note: source };
}
