import { auditedTypes } from "@/lib/audit/choices";
import type { World } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import { documentPermissionsHref, groupHref, permissionHref, withParameters } from "@/lib/links";
import { editedWorld } from "@/lib/store/state";

export interface Step {
  title: string;
  help: string;
  href: string;
  /** Another page on which the step is done. */
  continuesAt?: string;
  done: boolean;
}

const isActive = ({ status }: { status: string }): boolean => status === "active";

const importHref = (as: string): string => withParameters("/exchange", { as, createMissing: "true" });

async function hasRecords({ db, world }: Reading): Promise<boolean> {
  const types = auditedTypes(world).map(({ id }) => id);
  return (await db.record.findFirst({ where: { type: { in: types } }, select: { id: true } })) !== null;
}

/** The way to a first enforced permission. There are no steps once an active authorization has been applied. */
export async function firstSteps(reading: Reading): Promise<Step[]> {
  const { world, state } = reading;
  if ([...world.authorizations.values()].some(isActive)) return [];
  const edited = editedWorld(state);
  const permissions = [...edited.permissions.values()];
  const [active, draft] = [permissions.findLast(isActive), permissions.at(-1)];
  const groups = [...world.groups.values()].filter(({ members }) => members.length > 0);
  const [empty] = groups.length ? [] : world.groups.values();
  const isAssigned = [...edited.authorizations.values()].some(isActive);
  return [
    {
      title: "Import your people",
      help: "From a CSV or Excel file with its own headers. Their departments are added with them.",
      href: importHref("people"),
      done: world.people.size > 1,
    },
    {
      title: "Import your records",
      help: "Purchase orders, for a start. The companies, offices and suppliers that they name are added with them.",
      href: importHref("erp.purchase-order"),
      done: await hasRecords(reading),
    },
    {
      title: empty ? `Add members to ${empty.name}` : "Make a group for one job",
      help: `${empty ? "Everyone who does that job" : "Such as the buyers"}. Whoever joins it later gets its permissions too.`,
      href: empty ? groupHref(empty.id) : "/groups/new",
      done: groups.length > 0 || isAssigned,
    },
    {
      title: draft && !active ? "Activate your permission" : "Write a permission",
      help:
        draft && !active
          ? "A draft gives nobody anything."
          : "Start from an example: buyers modify the orders of their own office.",
      href: draft ? permissionHref((active ?? draft).id) : "/permissions/new?example=buyer",
      done: active !== undefined,
    },
    {
      title: "Assign it",
      help: "To the group, or to one person.",
      href: withParameters("/authorizations/new", {
        permission: (active ?? draft)?.id,
        group: groups.length > 1 ? "" : groups[0]?.id,
      }),
      done: isAssigned,
    },
    {
      title: "See the impact, and apply",
      help: "Nobody's access changes before that.",
      href: "/apply",
      continuesAt: "/impact",
      done: false,
    },
  ];
}

/** Where to see what the first permission gave: the records of someone who holds it. */
export function firstResultHref(world: World): string {
  const { person, group = "" } = [...world.authorizations.values()].find(isActive) ?? {};
  return documentPermissionsHref({ person: person ?? world.groups.get(group)?.members[0] });
}
