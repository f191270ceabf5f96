import { randomUUID } from "node:crypto";
import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { all } from "@/lib/engine/condition";
import { accessesInWords, whoInWords } from "@/lib/engine/lifecycles/words";
import { command } from "@/lib/guard/use-case";
import { accessList } from "@/lib/model/lifecycles";
import { code } from "@/lib/model/values";
import { having } from "@/lib/records/stored-type";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { countRecords } from "@/lib/store/find-records";
import { hrefAfterWrite } from "./href-after-write";
import { needsOnType, oneObject } from "./object-type";
import { findObject, titleOfObject } from "./read-objects";
import { GRANTEE_TYPES, knownGrantees } from "./search-grantees";
import { askVerdict, refuseVerdict } from "./verdicts";

const party = z.union([z.strictObject({ person: code }), z.strictObject({ group: code }), z.strictObject({ role: code })], {
  error: "Choose a person, a group or a role.",
});

/** The write path holds the grant to what the grantor has. */
export const grantAccesses = command({
  action: "object.grant",
  input: oneObject.extend({
    /** A bare id is a person's. */
    grantee: z.preprocess((given) => (typeof given === "string" && given ? { person: given } : given), party),
    accesses: accessList.refine((list) => list.length > 0, "Choose at least one access."),
  }),
  needs: needsOnType("show"),
  async run({ type, id, grantee, accesses }, change) {
    const reading = { ...change.before, actor: change.actor };
    const { stored, seen } = await findObject(reading, { type, id });
    refuseVerdict(await askVerdict(reading, { action: "grant", type, id }, seen.readable));
    const [kind, named] = Object.entries(grantee)[0] as [keyof typeof GRANTEE_TYPES, string];
    const refuse = (message: string): void => refuseProblems([{ path: ["grantee"], message }]);
    if (kind === "person" && named === reading.actor.id) refuse("Choose someone other than yourself.");
    const where = all([having(reading.world, GRANTEE_TYPES[kind], "id", [named]), await knownGrantees(reading, seen, kind)]);
    if ((await countRecords(reading, { type: GRANTEE_TYPES[kind], where })) === 0) refuse(`There is no ${kind} "${named}".`);
    const grant = { id: randomUUID(), type, record: id, grantor: reading.actor.id, grantee, accesses };
    await writeForm(change, { grants: [grant] });
    return {
      result: { grant: grant.id, href: await hrefAfterWrite(change, stored) },
      summary: `Granted ${accessesInWords(accesses)} on ${titleOfObject(stored)} to ${whoInWords(reading.world, grantee)}`,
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
