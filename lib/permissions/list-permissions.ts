import { z } from "zod";
import { KIND_LABELS, periodInWords, processLabel, STANDING_LABELS } from "@/lib/engine/labels";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { may } from "@/lib/guard/authorize";
import { permissionHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { keyOf } from "@/lib/model/collections";
import type { Snapshot } from "@/lib/store/snapshot";
import { describeVersions, entryOfVersion, leadingVersion, shownWorld } from "@/lib/versions/describe-versions";
import { NOT_APPLIED } from "@/lib/versions/standing-words";
import { countHolders } from "./holders";
import { namedCompaniesInWords } from "./permission-words";

const PENDING = "Pending";

/** Eleven columns do not fit a screen. There, those that are `folded` stand within other cells; a file has each on its own. */
const columnsIn = ({ world }: Snapshot, folded: boolean): Column[] => [
  { id: "id", label: "ID", look: "code", sortable: true },
  { id: "description", label: "Description", hidden: folded, sortable: true },
  { id: "kind", label: "Kind", sortable: true, filter: filterOf(Object.values(KIND_LABELS)) },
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
  { id: "version", label: "Version", look: "number", sortable: true },
  { id: "period", label: "Period", hidden: folded },
  { id: "companies", label: "Companies", filter: "text" },
  { id: "rules", label: "Rules", look: "number", sortable: true },
  { id: "holders", label: "Holders", look: "number", sortable: true },
  { id: "pending", label: "Changes", hidden: folded, sortable: true, filter: filterOf([PENDING]) },
];

function rowOf(snapshot: Snapshot, id: string, folded: boolean): Row {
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
      holders: countHolders(snapshot, id),
      pending,
    },
  };
}

/** One row for each permission, showing its leading version. */
export const listPermissions = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading, purpose) {
    const folded = purpose === "screen" && !query.columns;
    const ids = new Set([shownWorld(reading), reading.world].flatMap((world) => [...permissionsById(world.permissions).keys()]));
    const rows = [...ids].sort(compareNaturally).map((id) => rowOf(reading, id, folded));
    return {
      title: "Permissions",
      listing: listRows(columnsIn(reading, folded), rows, query),
      mayUpdate: await may(reading, ["update", "console.policy"]),
    };
  },
});
