import { personName } from "@/lib/engine/labels";
import { operation, seenObject } from "./operation";
import { firstOf } from "./read-objects";

export const lockObject = operation("lock", {
  input: seenObject,
  change: (_input, { title, reading }) => ({ fields: { lockedBy: [reading.actor.id] }, summary: `Locked ${title}` }),
});

export const unlockObject = operation("unlock", {
  input: seenObject,
  watches: ["lockedBy"],
  change(_input, { title, reading: { world, actor }, stored }) {
    const holder = firstOf(stored, "lockedBy")!;
    return {
      fields: { lockedBy: [] },
      summary: holder === actor.id ? `Unlocked ${title}` : `Unlocked ${title}, which ${personName(world, holder)} had locked`,
    };
  },
});
