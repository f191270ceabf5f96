import { z } from "zod";
import { allowsPasswords } from "@/lib/auth/methods";
import { listInWords } from "@/lib/engine/labels";
import { demand, may, reachOf } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { sendsMail } from "@/lib/mail/send-mails";
import { code } from "@/lib/model/values";
import { ORGADMIN, SELFADMIN, SUPERADMIN } from "@/lib/presets/b2b/define";
import { recordForm, type RecordForm } from "@/lib/records/show-record-form";
import { findVisible, storedType } from "@/lib/records/stored-type";
import { findRecordIds } from "@/lib/store/find-records";
import { companionsOf } from "./companion-roles";
import { directoryWords } from "./directory-words";
import { needlessFields } from "./needless-fields";
import { startingRoles } from "./starting-roles";

export interface RoleOption extends Option {
  /** It does nothing without one of these sets of roles, which `without` has in words. */
  companions: string[][];
  without: string;
}

export interface PersonForm extends RecordForm {
  isStaff: boolean;
  /** Those that the actor may grant, and those that the person has. */
  roles: RoleOption[];
  /** Creating the person also issues their link. */
  invitation?: { isMailed: boolean };
}

const ROLE_NOTES = new Map([
  [SELFADMIN, "Keeps their own profile, preferences and payment instruments."],
  [ORGADMIN, "Manages the organization's users, price lists and settings."],
  [SUPERADMIN, "Manages every organization."],
]);

async function personForm(reading: Reading, form: RecordForm): Promise<PersonForm> {
  const { world } = reading;
  const [{ isStaff, user }, needless] = [await directoryWords(reading), await needlessFields(reading)];
  const nameOf = (role: string): string => world.roles.get(role)?.name ?? role;
  const grantable = await findRecordIds(reading, { type: "role", where: await reachOf(reading, "grant", "role") });
  const held = world.people.get(form.record?.id ?? "")?.roles ?? [];
  const roles = [...new Set([...grantable, ...held])].map((role): RoleOption => {
    const companions = companionsOf(world, role);
    const without = listInWords(
      companions.map((set) => listInWords(set.map(nameOf), "and")),
      "or",
    );
    return { value: role, label: nameOf(role), note: without ? `Needs ${without}.` : ROLE_NOTES.get(role), companions, without };
  });
  return {
    ...form,
    type: user,
    isStaff,
    fields: form.fields.map((field) => (needless.includes(field.name) ? { ...field, hidden: true } : field)),
    roles: roles.sort((a, b) => a.label.localeCompare(b.label, "en")),
  };
}

const parameter = code.optional().catch(undefined);

/** With `of`, the new person starts in that department, or in whatever the field `by` refers to. */
export const showNewPersonForm = query({
  input: z.object({ of: parameter, by: parameter }),
  needs: ["create", "user"],
  async run({ of, by = "department" }, reading): Promise<PersonForm> {
    const type = storedType(reading.world, "user");
    const asked = {
      roles: await startingRoles(reading),
      ...(of && Object.hasOwn(type.fields, by) && type.fields[by]!.refers && { [by]: [of] }),
    };
    const form = await personForm(reading, await recordForm(reading, type, undefined, asked));
    const invites = allowsPasswords() && !form.isStaff && (await may(reading, ["reset-password", "user"]));
    return { ...form, invitation: invites ? { isMailed: sendsMail() } : undefined };
  },
});

export const showEditPersonForm = query({
  input: z.object({ id: z.string() }),
  needs: ["update", "user"],
  async run({ id }, reading) {
    const type = storedType(reading.world, "user");
    const stored = await findVisible(reading, type, id);
    await demand(reading, ["update", "user", id]);
    return personForm(reading, await recordForm(reading, type, stored));
  },
});
