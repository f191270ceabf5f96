import { auditedTypes } from "@/lib/audit/choices";
import type { Reading } from "@/lib/guard/use-case";
import { editedWorld } from "@/lib/store/state";

export interface Step {
  title: string;
  help: string;
  href: string;
  done: boolean;
}

/** The way to a first enforced permission. There are no steps once an active authorization has been applied. */
export async function firstSteps({ db, world, state }: Reading): Promise<Step[]> {
  if ([...world.authorizations.values()].some(({ status }) => status === "active")) return [];
  const edited = editedWorld(state);
  const types = auditedTypes(world).map(({ id }) => id);
  return [
    { title: "Add your companies", help: "Records belong to a company.", href: "/companies", done: world.companies.size > 0 },
    {
      title: "Add people",
      help: "Employees get permissions, directly or through groups.",
      href: "/people",
      done: world.people.size > 1,
    },
    {
      title: "Bring in records",
      help: "Import orders, projects or items from a CSV or Excel file. People and assignments can come the same way.",
      href: "/exchange",
      done: (await db.record.findFirst({ where: { type: { in: types } }, select: { id: true } })) !== null,
    },
    {
      title: "Write a permission",
      help: "Its rules say which records may be viewed, used or modified.",
      href: "/permissions",
      done: edited.permissions.size > 0,
    },
    {
      title: "Authorize someone",
      help: "Give the permission to a person or a group, and activate it.",
      href: "/authorizations",
      done: [...edited.authorizations.values()].some(({ status }) => status === "active"),
    },
    { title: "Put it into effect", help: "Permissions and authorizations count only once applied.", href: "/apply", done: false },
  ];
}
