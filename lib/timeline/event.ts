import type { Named } from "@/lib/engine/model";
import type { Ability } from "@/lib/impact/abilities";
import type { Direction } from "@/lib/impact/compare-access";
import type { RichCell } from "@/lib/listing/listing";
import type { Turn } from "./replay";

export interface Cause extends RichCell {
  /** Who wrote it, where it waited for Apply. */
  editedBy?: string;
}

/** Some abilities that one person gained, or lost, at one instant on exactly the same records. */
export interface AccessEvent {
  instant: Date;
  /** Without one, it happened by itself, at the edge of a period. */
  revision?: number;
  /** By the name of that time. */
  person: Named;
  type: string;
  direction: Direction;
  abilities: Ability[];
  /** Empty only for creating, where no stored record is like those that could be created. */
  ids: readonly string[];
  /** The records themselves were created or deleted. */
  ofExistence: boolean;
  causes: Cause[];
}

export function stampOf({ revision, before, after }: Turn, id: string): Pick<AccessEvent, "instant" | "revision" | "person"> {
  const name = (after.world.people.get(id) ?? before.world.people.get(id))?.name ?? id;
  return { instant: after.instant, revision, person: { id, name } };
}

/** One person, or the members of a group. With neither, everyone. */
export interface Whose {
  person?: string;
  group?: string;
}

/** A group's people at a turn include those who join and leave in it. */
export const peopleAt = ({ before, after }: Turn, { person, group }: Whose): Set<string> =>
  new Set(person === undefined ? [before, after].flatMap(({ world }) => world.groups.get(group!)?.members ?? []) : [person]);
