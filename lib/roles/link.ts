import { processLabel } from "@/lib/engine/labels";
import type { Day, Permission, Person, World } from "@/lib/engine/model";
import { holdersFor } from "@/lib/engine/permissions/holdings";
import { authorizationVersions, permissionVersions, versionInEffect } from "@/lib/engine/permissions/versions";
import { covers } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { permissionHref, roleHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { RichCell } from "@/lib/listing/listing";
import { editedWorld } from "@/lib/store/state";
import { describeVersions, leadingVersion } from "@/lib/versions/describe-versions";

/** An application role and an authorization role are linked by having one code. Nothing is stored, and no decision reads it. */

export interface RoleLink {
  id: string;
  role: { name: string; href: string };
  permission: { href: string; process: string; badge: RichCell; isInEffect: boolean };
  /** The role's holders: those to whom the authorization role is assigned, pending or applied, and the others. */
  assigned: number;
  pending: number;
  lacking: { id: string; name: string }[];
  /** They are no employees, or have left or are disabled, so a permission would give them nothing. */
  passedOver: number;
  mayAssign: boolean;
}

/** Its newest version, pending or applied. */
export function linkedPermission({ state }: Reading, role: string): Permission | undefined {
  const [newest] = permissionVersions(editedWorld(state), role);
  return newest?.kind === "role" ? newest : undefined;
}

/** Directly or through a group, whether or not a version of the permission is in effect. */
const isAssigned = (world: World, person: string, id: string, day: Day): boolean =>
  holdersFor(world, { person }).some((holder) =>
    versionInEffect(authorizationVersions(world, holder), day)?.permissions.some((line) => line.id === id && covers(line, day)),
  );

const canBenefit = ({ employee, disabled, to }: Person, day: Day): boolean => employee && !disabled && (!to || day <= to);

/** For those who read the policy, and only where both ends exist. */
export async function linkOf(reading: Reading, id: string): Promise<RoleLink | undefined> {
  const { world, state, day } = reading;
  const [role, permission] = [world.roles.get(id), linkedPermission(reading, id)];
  if (!role || !permission || !(await may(reading, ["read", "console.policy"]))) return undefined;
  const holders = [...world.people.values()].filter(({ roles }) => roles.includes(id));
  const eligible = holders.filter((person) => canBenefit(person, day));
  const given = new Set(eligible.filter((person) => isAssigned(editedWorld(state), person.id, id, day)));
  const assigned = [...given].filter((person) => isAssigned(world, person.id, id, day)).length;
  return {
    id,
    role: { name: role.name, href: roleHref(id) },
    permission: {
      href: permissionHref(id),
      process: processLabel(world, permission.process),
      badge: leadingVersion(describeVersions(reading, "permissions", { id }))!.badge,
      isInEffect: versionInEffect(permissionVersions(world, id), day) !== undefined,
    },
    assigned,
    pending: given.size - assigned,
    lacking: eligible
      .filter((person) => !given.has(person))
      .map((person) => ({ id: person.id, name: person.name }))
      .sort((a, b) => compareNaturally(a.name, b.name)),
    passedOver: holders.length - eligible.length,
    mayAssign: await may(reading, ["update", "console.policy"]),
  };
}
