import { z } from "zod";
import { signOnState } from "@/lib/auth/bindings";
import { allowsPasswords } from "@/lib/auth/methods";
import { openLinks } from "@/lib/auth/open-links";
import { all } from "@/lib/engine/condition";
import { nameOf } from "@/lib/engine/entity";
import type { Person } from "@/lib/engine/model";
import { isActive } from "@/lib/engine/world";
import { mayEach, reachOf, type Right } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { groupHref } from "@/lib/links";
import { having } from "@/lib/records/stored-type";
import { findRecords } from "@/lib/store/find-records";
import { directoryView } from "./directory-view";
import { directoryWords } from "./directory-words";
import { holderLinks } from "./holder-links";
import { statusCell } from "./person-status";

export type SignInState = "inactive" | "no-email" | "no-passwords" | "has-password" | "invited" | "not-invited";

async function signInState(reading: Reading, person: Person): Promise<SignInState> {
  const { db, day } = reading;
  if (!isActive(person, day)) return "inactive";
  if (!person.email) return "no-email";
  if (!allowsPasswords()) return "no-passwords";
  if (await db.password.count({ where: { person: person.id } })) return "has-password";
  return (await openLinks(reading, { person: person.id })).length ? "invited" : "not-invited";
}

/** Undefined for an actor who may see no groups at all. */
async function visibleGroups(reading: Reading, person: string) {
  const readable = await reachOf(reading, "read", "group");
  if (readable === false) return undefined;
  const where = all([readable, having(reading.world, "group", "members", [person])]);
  const groups = await findRecords(reading, { type: "group", where }, { sort: { field: "name" } });
  const changeable = await mayEach(
    reading,
    groups.map(({ id }): Right => ["update", "group", id]),
  );
  return groups.map((group, index) => ({
    id: group.id,
    name: nameOf(group),
    href: groupHref(group.id),
    mayLeave: changeable[index]!,
  }));
}

export const showPerson = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "user"],
  async run({ id }, reading) {
    const record = await directoryView(reading, "user", id);
    const person = reading.world.people.get(id)!;
    const [changeStatus, resetPassword, use, changeGroups] = await mayEach(reading, [
      ["change-status", "user", id],
      ["reset-password", "user", id],
      ["use", "user", id],
      ["update", "group"],
    ]);
    return {
      record,
      status: statusCell(person, reading.day),
      isStaff: (await directoryWords(reading)).isStaff,
      employee: person.employee,
      disabled: person.disabled,
      signIn: await signInState(reading, person),
      signOn: await signOnState(reading, person),
      groups: await visibleGroups(reading, id),
      links: await holderLinks(reading, { person: id }),
      may: { changeStatus: changeStatus! && record.may.write, resetPassword: resetPassword!, join: use! && changeGroups! },
    };
  },
});
