import { countInWords, holderName, periodInWords } from "@/lib/engine/labels";
import { holderKey } from "@/lib/engine/permissions/versions";
import { authorizationHref, groupHref, personHref } from "@/lib/links";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Listing, ListingQuery, RichCell, Row } from "@/lib/listing/listing";
import type { Snapshot } from "@/lib/store/snapshot";
import { NOT_APPLIED } from "@/lib/versions/standing-words";
import { assignmentsOf, type Assignment } from "./holders";

const STANDINGS: Record<Assignment["standing"], RichCell> = {
  assigned: { text: "Assigned", tone: "good" },
  scheduled: { text: "Scheduled", tone: "info" },
  "not-applied": { text: NOT_APPLIED, tone: "warning" },
  draft: { text: "Draft", tone: "neutral" },
};

const COLUMNS: Column[] = [
  { id: "holder", label: "Person or group", sortable: true },
  { id: "standing", label: "Standing", filter: filterOf(Object.values(STANDINGS).map(({ text }) => text)) },
  { id: "period", label: "Period" },
  { id: "authorization", label: "Authorization" },
];

/** Who holds a permission. `at` keeps the links at the time that the page is about. */
export function holderListing(snapshot: Snapshot, id: string, query: ListingQuery, at?: string): Listing {
  const { world } = snapshot;
  const rows = assignmentsOf(snapshot, id).map(({ authorization, line, standing }): Row => {
    const { person, group, version } = authorization;
    const exists = person === undefined ? world.groups.get(group!) : world.people.get(person);
    const note =
      exists && "members" in exists
        ? `Group of ${countInWords(exists.members.length, "person", "people")}`
        : exists?.employee === false
          ? "Not an employee, so gets nothing"
          : undefined;
    const from = [authorization.from, line.from].filter(Boolean).sort().at(-1);
    const to = [authorization.to, line.to].filter(Boolean).sort().at(0);
    return {
      id: holderKey(authorization),
      href: at ? authorizationHref(authorization, version, at) : person === undefined ? groupHref(group!) : personHref(person),
      cells: {
        holder: { text: holderName(world, authorization), note },
        standing: STANDINGS[standing],
        period: periodInWords({ from, to }),
        authorization: { text: `Version ${version}`, href: authorizationHref(authorization, version, at) },
      },
    };
  });
  return listRows(COLUMNS, rows, query);
}
