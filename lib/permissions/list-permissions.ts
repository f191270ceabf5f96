import { z } from "zod";
import { countInWords, KIND_LABELS, periodInWords, processLabel, STANDING_LABELS } from "@/lib/engine/labels";
import { PERMISSION_KINDS, type PermissionKind } from "@/lib/engine/model";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { may } from "@/lib/guard/authorize";
import { permissionHref } from "@/lib/links";
import { defineListing, type ListingPage } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { keyOf } from "@/lib/model/collections";
import type { Snapshot } from "@/lib/store/snapshot";
import { describeVersions, entryOfVersion, leadingVersion, shownWorld } from "@/lib/versions/describe-versions";
import { NOT_APPLIED } from "@/lib/versions/standing-words";
import { findPermission } from "./find-permission";
import { countHolders, namedHolders } from "./holders";
import { KIND_SCREENS } from "./kind-screens";
import { namedCompaniesInWords } from "./permission-words";

const PENDING = "Pending";
const MOST_NAMED = 3;

/** Eleven columns do not fit a screen. There, those that are `folded` stand within other cells; a file has each on its own. */
const columnsIn = ({ world }: Snapshot, folded: boolean, kind?: PermissionKind): Column[] => [
  { id: "id", label: "ID", look: "code", sortable: true },
  { id: "description", label: "Description", hidden: folded, sortable: true },
  ...(kind ? [] : [{ id: "kind", label: "Kind", sortable: true, filter: filterOf(Object.values(KIND_LABELS)) }]),
  {
    id: "process",
    label: "Process",
    sortable: true,
    filter: filterOf([...world.processes.values()].map(({ label }) => label).sort()),
  },
  {
    id: "standing",
    label: "Standing",
    sortable: true,
    filter: filterOf([...Object.values(STANDING_LABELS), NOT_APPLIED, ...(folded ? [PENDING] : [])]),
  },
  { id: "version", label: "Version", look: "number", hidden: folded && kind !== undefined, sortable: true },
  { id: "period", label: "Period", hidden: folded },
  { id: "companies", label: "Companies", filter: "text" },
  { id: "rules", label: "Rules", look: "number", sortable: true },
  { id: "holders", label: "Holders", sortable: true, ...(kind ? { filter: "text" } : { look: "number" }) },
  { id: "pending", label: "Changes", hidden: folded, sortable: true, filter: filterOf([PENDING]) },
];

function rowOf(snapshot: Snapshot, id: string, folded: boolean, fixedKind?: PermissionKind): Row {
  const versions = describeVersions(snapshot, "permissions", { id });
  const { version, badge } = leadingVersion(versions)!;
  const permission = entryOfVersion(snapshot, "permissions", { id }, version)!;
  // The period goes with the standing, which is the applied one.
  const applied = snapshot.world.permissions.get(keyOf(permission));
  const period = periodInWords(applied?.status === "active" ? applied : permission);
  const pending = versions.some((each) => each.pending) ? { text: PENDING, tone: "warning" as const } : undefined;
  const [kind, process] = [KIND_LABELS[permission.kind], processLabel(snapshot.world, permission.process)];
  const standing = [{ ...badge, note: period }, ...(pending ? [pending] : [])];
  return {
    id,
    href: permissionHref(id),
    cells: {
      id: folded ? { text: id, note: permission.description } : id,
      description: permission.description,
      kind,
      process,
      standing: folded ? standing : badge,
      version,
      period,
      companies: namedCompaniesInWords(snapshot.world, permission.companies),
      rules: permission.rules.length,
      holders: fixedKind ? namedHolders(snapshot, id) : countHolders(snapshot, id),
      pending,
    },
  };
}

/** Searches and files go by all of a row's holders; the screen names the first few. */
function shortened(row: Row): Row {
  const { holders } = row.cells;
  if (!Array.isArray(holders) || holders.length <= MOST_NAMED + 1) return row;
  const rest = { text: `and ${countInWords(holders.length - MOST_NAMED, "more", "more")}`, href: row.href };
  return { ...row, cells: { ...row.cells, holders: [...holders.slice(0, MOST_NAMED), rest] } };
}

function kindsById(snapshot: Snapshot): Map<string, PermissionKind> {
  const ids = new Set([shownWorld(snapshot), snapshot.world].flatMap((world) => [...permissionsById(world.permissions).keys()]));
  return new Map([...ids].sort(compareNaturally).map((id) => [id, findPermission(snapshot, id).permission.kind]));
}

export interface PermissionListPage extends ListingPage {
  kind?: PermissionKind;
  /** The one process that the list is filtered by, if it is. */
  process?: string;
  tabs: { label: string; href: string; current: boolean; count: number }[];
  mayUpdate: boolean;
  mayExpire: boolean;
}

/** One row for each permission, showing its leading version. A list of one kind names the holders. */
const listingOf = (kind?: PermissionKind) =>
  defineListing({
    input: z.object({}),
    needs: ["read", "console.policy"],
    async run(_input, query, reading, purpose): Promise<PermissionListPage> {
      const folded = purpose === "screen" && !query.columns;
      const kinds = kindsById(reading);
      const idsOf = (wanted?: PermissionKind): string[] => [...kinds.keys()].filter((id) => !wanted || kinds.get(id) === wanted);
      const rows = idsOf(kind).map((id) => rowOf(reading, id, folded, kind));
      const listing = listRows(columnsIn(reading, folded, kind), rows, query);
      const filtered = [...reading.world.processes.values()].filter(({ label }) => query.filters.process?.includes(label));
      const mayUpdate = await may(reading, ["update", "console.policy"]);
      return {
        title: KIND_SCREENS[kind ?? "all"].title,
        listing: purpose === "screen" && !query.print ? { ...listing, rows: listing.rows.map(shortened) } : listing,
        kind,
        process: filtered.length === 1 ? filtered[0]!.id : undefined,
        tabs: [undefined, ...PERMISSION_KINDS].map((each) => {
          const { title, href } = KIND_SCREENS[each ?? "all"];
          return { label: each ? title : "All", href, current: each === kind, count: idsOf(each).length };
        }),
        mayUpdate,
        mayExpire: kind === "assigned-rule" && mayUpdate && (await may(reading, ["apply", "console.policy"])),
      };
    },
  });

export const listPermissions = listingOf();
export const listAuthorizationRoles = listingOf("role");
export const listAuthorizationPolicies = listingOf("policy");
export const listAssignedRules = listingOf("assigned-rule");
