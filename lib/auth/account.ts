import { z } from "zod";
import { groupsOf } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import { command, query } from "@/lib/guard/use-case";
import { personHref } from "@/lib/links";
import { refuseProblems } from "@/lib/refusal";
import { setPassword } from "./credentials";
import { allowsPasswords, demandPasswords } from "./methods";
import { givenPassword, isPassword, newPassword } from "./password";
import { throttled } from "./throttle";

export const showAccount = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const { world, db, actor } = reading;
    const { id, name, email, phone, organization, roles } = world.people.get(actor.id)!;
    return {
      id,
      name,
      email,
      phone,
      organization: world.organizations.get(organization ?? "")?.name,
      editHref: (await may(reading, ["update", "user", id])) ? `${personHref(id)}/edit` : undefined,
      roles: roles.map((role) => world.roles.get(role)?.name ?? role),
      groups: groupsOf(world, id).map((group) => group.name),
      hasPassword: (await db.password.count({ where: { person: id } })) > 0,
      mayChangePassword: allowsPasswords() && (await may(reading, ["change-password", "user", id])),
    };
  },
});

export const changePassword = command({
  action: "password.change",
  input: z.object({ current: givenPassword, password: newPassword }),
  needs: (_input, { actor }) => ["change-password", "user", actor.id],
  async run({ current, password }, change) {
    demandPasswords();
    const { id } = change.actor;
    const stored = await change.db.password.findUnique({ where: { person: id } });
    if (!(await throttled(change, `person ${id}`, () => isPassword(stored?.hash, current)))) {
      refuseProblems([{ path: ["current"], message: "This is not your current password." }]);
    }
    return { result: await setPassword(change, id, password), summary: "Changed their password", details: { person: id } };
  },
});
