import { all, isBetween, isBlank, not, type Condition } from "@/lib/engine/condition";
import type { Day, Person } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import type { Reading } from "@/lib/guard/use-case";
import type { RichCell } from "@/lib/listing/listing";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { having } from "@/lib/records/stored-type";

const STATUSES = {
  active: { text: "Active", tone: "good" },
  disabled: { text: "Disabled", tone: "danger" },
  left: { text: "Left", tone: "neutral" },
  "not-started": { text: "Not started", tone: "info" },
} satisfies Record<string, RichCell>;

export const statusCell = ({ disabled, from, to }: Person, day: Day): RichCell =>
  STATUSES[disabled ? "disabled" : to && to < day ? "left" : from && from > day ? "not-started" : "active"];

export function statusColumn({ world, day }: Reading): DerivedColumn {
  const [from, to] = [[pathOf(world, "user", "from")], [pathOf(world, "user", "to")]];
  const disabled = having(world, "user", "disabled", ["true"]);
  const left = all([not(isBlank(to)), not(isBetween(to, day, undefined))]);
  const notStarted = not(isBetween(from, undefined, day));
  const conditions = new Map<string, Condition>([
    ["active", all([not(disabled), not(left), not(notStarted)])],
    ["disabled", disabled],
    ["left", all([not(disabled), left])],
    ["not-started", all([not(disabled), notStarted])],
  ]);
  return {
    id: "*status",
    label: "Status",
    filter: Object.entries(STATUSES).map(([value, { text }]) => ({ value, label: text })),
    where: (status) => conditions.get(status) ?? false,
    cellsOf: (entities) => entities.map(({ id }) => statusCell(world.people.get(id)!, day)),
  };
}
