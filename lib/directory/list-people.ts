import { z } from "zod";
import { allowsPasswords } from "@/lib/auth/methods";
import { all } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { may } from "@/lib/guard/authorize";
import type { Reading } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import type { ListingQuery } from "@/lib/listing/listing";
import { sendsMail } from "@/lib/mail/send-mails";
import { code } from "@/lib/model/values";
import { recordTable, type RecordTable } from "@/lib/records/record-table";
import { findVisible, having, storedType } from "@/lib/records/stored-type";
import { directoryWords } from "./directory-words";
import { MOST_INVITED, waitingPeople } from "./invite-waiting";
import { needlessFields } from "./needless-fields";
import { statusColumn } from "./person-status";

const USUAL_FOR_STAFF = ["name", "code", "email", "employee", "department", "roles"];
const USUAL_FOR_OTHERS = ["name", "email", "organization", "roles", "shops", "tenants"];

const within = z.object({ group: code.optional(), department: code.optional(), role: code.optional() });

/** Everyone whom the actor may see; or those of them in a group or a department, or with a role. */
export async function peopleTable(
  reading: Reading,
  { group, department, role }: z.output<typeof within>,
  query: ListingQuery,
  purpose: "screen" | "file",
): Promise<RecordTable> {
  const { world } = reading;
  const { isStaff, user } = await directoryWords(reading);
  const members =
    group === undefined ? undefined : valuesOf(await findVisible(reading, storedType(world, "group"), group), "members");
  const table = await recordTable(reading, storedType(world, "user"), query, {
    purpose,
    within: all([
      members === undefined || having(world, "user", "id", members),
      department === undefined || having(world, "user", "department", [department]),
      role === undefined || having(world, "user", "roles", [role]),
    ]),
    usual: isStaff ? USUAL_FOR_STAFF : USUAL_FOR_OTHERS,
    without: await needlessFields(reading),
    constant: department && "department",
    derived: [statusColumn(reading)],
  });
  return { ...table, title: user.plural, type: user };
}

export const listPeople = defineListing({
  input: within,
  needs: ["read", "user"],
  async run(input, query, reading, purpose) {
    const { isStaff } = await directoryWords(reading);
    // Most of an installation's own staff never sign in here, so nobody is urged to invite them all.
    const invites = allowsPasswords() && !isStaff && (await may(reading, ["reset-password", "user"]));
    const waiting = invites ? await waitingPeople(reading) : [];
    return {
      ...(await peopleTable(reading, input, query, purpose)),
      isStaff,
      invites,
      waiting: {
        total: waiting.length,
        next: waiting.slice(0, MOST_INVITED).map(({ id, name }) => ({ id, name })),
        isMailed: sendsMail(),
      },
    };
  },
});
