import { holderName, listInWords } from "@/lib/engine/labels";
import type { Day, World } from "@/lib/engine/model";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { permissionHref } from "@/lib/links";
import { assignmentsIn } from "@/lib/permissions/holders";
import type { Finding } from "./finding";
import { liveVersions } from "./live-policy";

/** An assigned rule is an exception. It has an end if it, the line that assigns it or that line's authorization has one. */
export function findEndless(world: World, day: Day): Finding[] {
  return [...permissionsById(world.permissions)].flatMap(([id, versions]): Finding[] => {
    const [last] = liveVersions(versions, day);
    if (last?.kind !== "assigned-rule" || last.to) return [];
    const names = assignmentsIn(world, id, day)
      .filter(({ standing, line, authorization }) => standing !== "draft" && !line.to && !authorization.to)
      .map(({ authorization }) => holderName(world, authorization));
    const detail = `Assigned to ${listInWords([...new Set(names)], "and", 4)} with no last day.`;
    return names.length
      ? [{ kind: "endless", subject: `Assigned rule ${id}`, detail, href: permissionHref(id, last.version) }]
      : [];
  });
}
