import { valuesOf } from "@/lib/engine/entity";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { findAlike } from "@/lib/store/find-alike";
import type { Snapshot } from "@/lib/store/snapshot";

/** A way to ask how many objects are in a lifecycle, or in one of its states. */
export async function countObjects(snapshot: Snapshot): Promise<(lifecycle: string, state?: string) => number> {
  const stages = (
    await Promise.all(objectTypesOf(snapshot.world).map(({ id }) => findAlike(snapshot, id, ["lifecycle", "state"])))
  ).flat();
  return (lifecycle, state) =>
    stages
      .filter(
        ({ example }) =>
          valuesOf(example, "lifecycle").includes(lifecycle) &&
          (state === undefined || valuesOf(example, "state").includes(state)),
      )
      .reduce((sum, { count }) => sum + count, 0);
}
