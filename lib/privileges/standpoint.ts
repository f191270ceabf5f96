import type { Occasion } from "@/lib/audit/occasion";
import type { PrivilegeTable, World } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import { editedWorld } from "@/lib/store/state";

/** What a screen shows: the policy that counted at some time and, if that is now, what is pending. */
export interface Standpoint {
  applied: World;
  edited: World;
  /** Undefined for now. */
  at?: string;
  mayChange: boolean;
}

export async function standpointOf({ reading, then, at }: Occasion): Promise<Standpoint> {
  const isNow = at === undefined;
  return {
    applied: then.world,
    edited: isNow ? editedWorld(then.state) : then.world,
    at,
    mayChange: isNow && (await may(reading, ["update", "console.policy"])),
  };
}

/** With those whose creation or removal is pending. */
export const tablesAt = ({ applied, edited }: Standpoint): PrivilegeTable[] => [
  ...new Map([...edited.privilegeTables, ...applied.privilegeTables]).values(),
];
