import { z } from "zod";
import { planAssignment, withLines } from "@/lib/authorizations/plan-assignment";
import { writeForm } from "@/lib/editing/write-form";
import { KIND_LABELS, listInWords, processLabel } from "@/lib/engine/labels";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { may } from "@/lib/guard/authorize";
import { command, type Reading } from "@/lib/guard/use-case";
import { byLabel } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { code, setOf } from "@/lib/model/values";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { linkOf } from "./link";

/** The processes for which the actor can draft linked roles: none, unless they maintain the policy. */
export async function processesToLink(reading: Reading): Promise<Option[]> {
  if (!(await may(reading, ["update", "console.policy"]))) return [];
  return [...reading.world.processes.values()].map(({ id, label }) => ({ value: id, label })).sort(byLabel);
}

/** Drafts an authorization role, without rules, for each application role whose code no permission has yet. */
export const createLinkedRoles = command({
  action: "permission.create-linked",
  input: z.object({ roles: setOf(code).refine((ids) => ids.length > 0, "Choose at least one role."), process: z.string() }),
  needs: ["update", "console.policy"],
  async run({ roles, process }, change) {
    const { world } = change;
    refuseProblems([
      ...roles.filter((id) => !world.roles.has(id)).map((id) => ({ path: ["roles"], message: `There is no role "${id}".` })),
      ...(world.processes.has(process) ? [] : [{ path: ["process"], message: "Choose a process." }]),
    ]);
    const edited = editedWorld(change.state);
    const skipped = roles.flatMap((id) => {
      const taken = permissionVersions(edited, id)[0] ?? permissionVersions(world, id)[0];
      if (!taken) return [];
      const why =
        taken.kind === "role" ? "It is linked already." : `An ${KIND_LABELS[taken.kind]} has this code, and is no link.`;
      return [{ id, why }];
    });
    const created = roles.filter((id) => !skipped.some((each) => each.id === id));
    const permissions = created.map((id) => ({
      id,
      kind: "role",
      status: "draft",
      process,
      description: world.roles.get(id)!.name,
    }));
    await writeForm(change, { permissions });
    const summary = `Drafted linked authorization roles for ${processLabel(world, process)}: ${listInWords(created, "and")}`;
    return { result: { created, skipped }, summary: created.length ? summary : null };
  },
});

/** Only the people that were on the screen get it, and of those only the holders who still lack it. It waits for Apply. */
export const assignLinkedRole = command({
  action: "authorization.assign-linked",
  input: z.object({ id: code, people: setOf(code) }),
  needs: ["update", "console.policy"],
  async run({ id, people }, change) {
    const { world, day, actor, before } = change;
    const link = await linkOf({ ...before, actor }, id);
    if (!link) throw new Refusal("not-found", `There is no application role "${id}" with a linked authorization role.`);
    const chosen = new Set(people);
    const lacking = link.lacking.filter((person) => chosen.has(person.id));
    if (lacking.length === 0)
      throw new Refusal("conflict", `None of these people is a holder who lacks ${id}. Open the page again.`);
    const edited = editedWorld(change.state);
    const authorizations = lacking.flatMap((person) =>
      planAssignment(world, edited, { person: person.id }, day).map(({ entry }) => withLines(entry, [{ id }])),
    );
    await writeForm(change, { authorizations });
    const names = lacking.map(({ name }) => name);
    return {
      result: { count: lacking.length },
      summary: `Added ${id} to the authorizations of ${listInWords(names, "and")}, who hold the application role`,
    };
  },
});
