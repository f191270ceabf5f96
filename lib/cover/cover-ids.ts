import type { Permission } from "@/lib/engine/model";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { editedWorld, type State } from "@/lib/store/state";

/** The rules of one cover are COVER-007-1, COVER-007-2 and so on. Any assigned rule whose id begins so counts as cover. */

export const isCover = ({ id, kind }: Permission): boolean => kind === "assigned-rule" && id.startsWith("COVER-");

/** "COVER-007", which the rules that were made together share. */
export const coverOf = (id: string): string | undefined => /^(COVER-\d{3,9})-\d+$/.exec(id)?.[1];

export function freeCoverId(state: State): string {
  const ids = [state.world, editedWorld(state)].flatMap(({ permissions }) => [...permissionsById(permissions).keys()]);
  const taken = new Set(ids.map(coverOf));
  for (let number = 1; ; number++) {
    const id = `COVER-${String(number).padStart(3, "0")}`;
    if (!taken.has(id)) return id;
  }
}
