import { humanize, personName } from "@/lib/engine/labels";
import type { AdministrationLine, Day, World } from "@/lib/engine/model";
import { administrationOf } from "@/lib/engine/permissions/holdings";
import { isActive } from "@/lib/engine/world";
import type { RichCell } from "@/lib/listing/listing";

export const ACCESS_CELLS = {
  full: { text: "Full access", tone: "warning" },
  none: { text: "No access", tone: "danger" },
} satisfies Record<AdministrationLine["access"], RichCell>;

function whyNotCounted(world: World, line: AdministrationLine, day: Day): string | undefined {
  const person = world.people.get(line.person)!;
  if (line.to && line.to < day) return "Ended";
  if (!line.active) return "Not active";
  if (line.from && line.from > day) return `Starts on ${line.from}`;
  if (!person.employee) return "Not an employee";
  if (!isActive(person, day)) return person.disabled ? "The person is disabled" : "Outside their employment";
  return administrationOf(world, person.id, day)?.access === line.access ? undefined : "A No access line wins";
}

/** Whether the line decides its person's level on that day, and if not, why. */
export function countsCell(world: World, line: AdministrationLine, day: Day): RichCell {
  const note = whyNotCounted(world, line, day);
  return note === undefined ? { text: "Yes", tone: "good" } : { text: "No", tone: "neutral", note };
}

export const canEnd = ({ active, to }: AdministrationLine, day: Day): boolean => active && (!to || day <= to);

/** "full access of Ana (Support user)" */
export const lineInWords = (world: World, { person, access, kind }: AdministrationLine): string =>
  `${access === "full" ? "full access" : "block"} of ${personName(world, person)} (${humanize(kind)})`;
