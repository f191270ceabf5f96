import { z } from "zod";
import { explain } from "@/lib/engine/decide";
import { personName } from "@/lib/engine/labels";
import { isObjectType } from "@/lib/engine/lifecycles/model";
import { command } from "@/lib/guard/use-case";
import { decide } from "@/lib/store/decide";
import { loadRecord } from "@/lib/store/find-records";
import { writeDecided } from "./operation";
import { firstOf, titleOfObject } from "./read-objects";

const ACTIONS = ["edit-file", "lock", "unlock"] as const;

export const lockRequest = z.object({
  subject: z.object({ type: z.string(), id: z.string() }),
  action: z.object({ name: z.enum(ACTIONS) }),
  resource: z.strictObject({ type: z.string(), id: z.string() }),
});

export interface LockAnswer {
  decision: boolean;
  /** Given when someone else's lock is all that stands in the way. */
  context?: { lockedBy: string };
}

/** Decides an action for a host application's user and, in the same transaction, takes or releases the lock in their name. */
export const lockForHost = command({
  action: "object.lock-for-host",
  input: lockRequest,
  needs: "operator",
  scopes: ["decide", "records"],
  async run({ subject, action: { name: action }, resource }, change) {
    const denied = (context?: LockAnswer["context"]) => ({ result: { decision: false, context } as LockAnswer, summary: null });
    const isKnown = subject.type === "user" && isObjectType(change.world.types.get(resource.type));
    const object = isKnown ? await loadRecord(change.before, resource.type, resource.id) : undefined;
    if (!object) return denied();

    const { allowed, reasons } = await decide(change.before, (situation) =>
      explain(situation, { person: subject.id, action, ...resource }),
    );
    const isOnlyLocked =
      reasons.length > 0 && reasons.every(({ origin }) => origin.kind === "obstacle" && origin.obstacle === "locked");
    if (!allowed) return denied(isOnlyLocked ? { lockedBy: firstOf(object, "lockedBy")! } : undefined);

    const changed = await writeDecided(change, object, { lockedBy: action === "unlock" ? [] : [subject.id] });
    const summary = `${action === "unlock" ? "Unlocked" : "Locked"} ${titleOfObject(object)} for ${personName(change.world, subject.id)}`;
    return {
      result: { decision: true },
      summary: changed ? summary : null,
      details: { ...resource, person: subject.id, action },
    };
  },
});
