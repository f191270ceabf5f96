import { z } from "zod";
import { countInWords, holderName, periodInWords } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { authorizationsByHolder, holderKey } from "@/lib/engine/permissions/versions";
import { may, type Reading } from "@/lib/guard/authorize";
import { authorizationHref, permissionHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import { textsOf, type Column, type Row } from "@/lib/listing/listing";
import { editedWorld } from "@/lib/store/state";
import { describeVersions, entryOfVersion, leadingVersion } from "@/lib/versions/describe-versions";

const MOST_NAMED = 4;

function rowOf(reading: Reading, { person, group }: Holder): Row {
  const holder = person === undefined ? { group } : { person };
  const versions = describeVersions(reading, "authorizations", holder);
  const info = leadingVersion(versions)!;
  const { permissions } = entryOfVersion(reading, "authorizations", holder, info.version)!;
  const isOutsider = person !== undefined && !reading.world.people.get(person)?.employee;
  return {
    id: holderKey(holder),
    href: authorizationHref(holder),
    cells: {
      holder: holderName(reading.world, holder),
      id: person ?? group,
      kind: { text: person === undefined ? "Group" : "Person", note: isOutsider ? "Not an employee" : undefined },
      standing: info.badge,
      version: info.version,
      period: periodInWords(info),
      permissions: permissions.map(({ id }) => id),
      pending: versions.some(({ pending }) => pending) ? { text: "Pending", tone: "warning" } : undefined,
    },
  };
}

/** Searches and files go by all of a row's permissions; the screen names the first few. */
function shortened(row: Row): Row {
  const ids = textsOf(row.cells.permissions);
  const named = ids.slice(0, MOST_NAMED).map((id) => ({ text: id, href: permissionHref(id) }));
  const rest = ids.length > MOST_NAMED ? [`and ${countInWords(ids.length - MOST_NAMED, "more", "more")}`] : [];
  return { ...row, cells: { ...row.cells, permissions: [...named, ...rest] } };
}

export const listAuthorizations = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading, purpose) {
    const holders = new Map(
      [reading.world, editedWorld(reading.state)].flatMap((world) => [...authorizationsByHolder(world.authorizations)]),
    );
    const rows = [...holders.values()]
      .map(([newest]) => rowOf(reading, newest!))
      .sort((a, b) => compareNaturally(a.cells.holder as string, b.cells.holder as string));
    const columns: Column[] = [
      { id: "holder", label: "Holder", sortable: true },
      { id: "id", label: "ID", look: "code", sortable: true, hidden: purpose === "screen" },
      { id: "kind", label: "Kind", sortable: true, filter: filterOf(["Person", "Group"]) },
      {
        id: "standing",
        label: "Standing",
        sortable: true,
        filter: filterOf(rows.flatMap(({ cells }) => textsOf(cells.standing))),
      },
      { id: "version", label: "Version", look: "number", sortable: true },
      { id: "period", label: "Period", sortable: true },
      { id: "permissions", label: "Permissions", look: "prose", filter: "text" },
      { id: "pending", label: "Changes", sortable: true, filter: filterOf(["Pending"]) },
    ];
    const listing = listRows(columns, rows, query);
    return {
      title: "Employee Authorizations",
      listing: purpose === "file" ? listing : { ...listing, rows: listing.rows.map(shortened) },
      mayUpdate: await may(reading, ["update", "console.policy"]),
    };
  },
});
