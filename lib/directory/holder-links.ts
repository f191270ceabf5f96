import type { Holder } from "@/lib/engine/model";
import { authorizationVersions } from "@/lib/engine/permissions/versions";
import { may, mayEach } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { authorizationHref, permissionsOnDateHref } from "@/lib/links";
import { editedWorld } from "@/lib/store/state";

export interface HolderLinks {
  authorization?: string;
  permissionsOnDate?: string;
}

/** Where the actor may read what a person or a group holds. */
export async function holderLinks(reading: Reading, holder: Holder): Promise<HolderLinks> {
  const [policy, audit] = await mayEach(reading, [
    ["read", "console.policy"],
    ["read", "console.audit"],
  ]);
  const asked = holder.person === undefined ? { groups: [holder.group!] } : { people: [holder.person] };
  return {
    authorization: policy ? authorizationHref(holder) : undefined,
    permissionsOnDate: audit ? permissionsOnDateHref(asked) : undefined,
  };
}

/** The names of those people to whom the group's authorization gives nothing, as they are not employees. */
export async function passedOverIn(reading: Reading, group: string, people: readonly string[]): Promise<string[]> {
  const isAuthorized = authorizationVersions(editedWorld(reading.state), { group }).length > 0;
  if (!isAuthorized || !(await may(reading, ["read", "console.policy"]))) return [];
  return people.flatMap((id) => reading.world.people.get(id) ?? []).flatMap(({ employee, name }) => (employee ? [] : [name]));
}
