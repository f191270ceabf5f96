import { not } from "@/lib/engine/condition";
import type { Reading } from "@/lib/guard/use-case";
import type { DerivedColumn } from "@/lib/records/record-columns";
import { having } from "@/lib/records/stored-type";
import { ownerName, ownOrganization } from "./price-list";

/** Tells one's own lists and adjustments from those that others offer. */
export function ownerColumn(reading: Reading, type: string): DerivedColumn {
  const own = ownOrganization(reading);
  const isOwn = having(reading.world, type, "organization", own ? [own] : []);
  return {
    id: "*owner",
    label: "Owner",
    filter: [
      { value: "own", label: "Your organization" },
      { value: "others", label: "Others" },
    ],
    where: (option) => (option === "own" ? isOwn : option === "others" && not(isOwn)),
    cellsOf: (entities) => entities.map((entity) => ownerName(reading.world, entity)),
  };
}
