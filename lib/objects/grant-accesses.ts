import { randomUUID } from "node:crypto";
import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { personName } from "@/lib/engine/labels";
import { accessesInWords, whoInWords } from "@/lib/engine/lifecycles/words";
import { command } from "@/lib/guard/use-case";
import { accessList } from "@/lib/model/lifecycles";
import { code } from "@/lib/model/values";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { hrefAfterWrite } from "./href-after-write";
import { needsOnType, oneObject } from "./object-type";
import { findObject, titleOfObject } from "./read-objects";
import { unknownAmong } from "./unknown-among";
import { askVerdict, refuseVerdict } from "./verdicts";

/** The write path holds the grant to what the grantor has. */
export const grantAccesses = command({
  action: "object.grant",
  input: oneObject.extend({
    grantee: code,
    accesses: accessList.refine((list) => list.length > 0, "Choose at least one access."),
  }),
  needs: needsOnType("show"),
  async run({ type, id, grantee, accesses }, change) {
    const reading = { ...change.before, actor: change.actor };
    const { stored, seen } = await findObject(reading, { type, id });
    refuseVerdict(await askVerdict(reading, { action: "grant", type, id }, seen.readable));
    refuseProblems(
      grantee === reading.actor.id
        ? [{ path: ["grantee"], message: "Choose someone other than yourself." }]
        : await unknownAmong(reading, { refers: "user" }, [grantee], ["grantee"]),
    );
    const grant = { id: randomUUID(), type, record: id, grantor: reading.actor.id, grantee: { person: grantee }, accesses };
    await writeForm(change, { grants: [grant] });
    return {
      result: { grant: grant.id, href: await hrefAfterWrite(change, stored) },
      summary: `Granted ${accessesInWords(accesses)} on ${titleOfObject(stored)} to ${personName(reading.world, grantee)}`,
      details: { type, id, grant: grant.id },
    };
  },
});

export const revokeGrant = command({
  action: "object.revoke",
  input: oneObject.extend({ grant: z.string() }),
  needs: needsOnType("show"),
  async run({ type, id, grant: key }, change) {
    const reading = { ...change.before, actor: change.actor };
    const { stored, seen } = await findObject(reading, { type, id });
    refuseVerdict(await askVerdict(reading, { action: "revoke", type, id }, seen.readable));
    const grant = reading.world.grants.get(key);
    if (grant?.type !== type || grant.record !== id)
      throw new Refusal("conflict", "There is no such grant. It may have just been revoked.");
    await writeForm(change, { remove: [{ type: "grant", id: key }] });
    return {
      result: { href: await hrefAfterWrite(change, stored) },
      summary: `Revoked ${accessesInWords(grant.accesses)} on ${titleOfObject(stored)} from ${whoInWords(reading.world, grant.grantee)}`,
      details: { type, id, grant: key },
    };
  },
});
