import { z } from "zod";
import { refuseStale, startedFrom } from "@/lib/editing/refuse-stale";
import { relocating, writeForm } from "@/lib/editing/write-form";
import { periodInWords } from "@/lib/engine/labels";
import { PERMISSION_KINDS, type Permission } from "@/lib/engine/model";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { command, type Change } from "@/lib/guard/use-case";
import { tryParse } from "@/lib/model/parse";
import { permission as permissionSchema } from "@/lib/model/policy";
import { isSame } from "@/lib/model/same";
import { optional, orElse, text } from "@/lib/model/values";
import { Refusal, refuseProblems, type Problem } from "@/lib/refusal";
import type { Done } from "@/lib/store/commit";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { activationOf } from "@/lib/versions/activation";
import { supersededInWords } from "@/lib/versions/standing-words";
import type { PermissionForm } from "./permission-form";
import { reachInput, readReach, readRule, ruleInput } from "./read-form";

const trimmed = orElse(text, "").transform((value) => value.trim());

export const permissionInput: z.ZodType<PermissionForm> = reachInput.extend({
  id: orElse(text, ""),
  version: optional(z.int().min(1)),
  startedFrom,
  kind: z.enum(PERMISSION_KINDS),
  description: trimmed,
  from: trimmed,
  to: trimmed,
  rules: z.array(ruleInput),
  status: z.enum(["draft", "active"]),
  supersede: orElse(z.boolean(), false),
});

/** The version that is being edited. The other active ones count too, as the editor says what saving does to them. */
async function findEdited(change: Change, { id, version, startedFrom }: PermissionForm): Promise<Permission> {
  const versionsIn = ({ state }: Snapshot): readonly Permission[] => permissionVersions(editedWorld(state), id);
  const entryIn = (snapshot: Snapshot): Permission | undefined => versionsIn(snapshot).find((each) => each.version === version);
  await refuseStale(change, startedFrom, `version ${version} of permission ${id}`, (snapshot) => {
    const otherActiveVersions = versionsIn(snapshot)
      .filter((each) => each.version !== version && each.status === "active" && !each.expired)
      .map((each) => `${each.version}: ${periodInWords(each)}`);
    return entryIn(snapshot) && { ...entryIn(snapshot), otherActiveVersions };
  });
  const entry = entryIn(change);
  if (!entry) throw new Refusal("not-found", `There is no version ${version} of permission ${id}.`);
  return entry;
}

function activationProblems({ state, world, day }: Change, entry: Permission, agreed: boolean): Problem[] {
  const isFixed = permissionVersions(world, entry.id).some((each) => each.version === entry.version && each.status === "active");
  if (entry.status === "draft" || isFixed) return [];
  const { standing, supersedes } = activationOf(entry, permissionVersions(editedWorld(state), entry.id), day);
  if (standing === "superseded")
    return [{ path: ["status"], message: "A later version is active, so this one would never take effect. Save it as a draft." }];
  if (supersedes.length === 0 || agreed) return [];
  return [{ path: ["supersede"], message: `${supersededInWords(supersedes)} Agree to that, or start this version later.` }];
}

/** Creates a permission, or with `version` replaces a version that is not fixed yet. Either waits for Apply. */
export async function writePermission(
  change: Change,
  form: PermissionForm,
): Promise<Done<Pick<Permission, "id" | "version" | "status">>> {
  const { kind, description, from, to, status, version = 1 } = form;
  const world = editedWorld(change.state);
  const stored = form.version === undefined ? undefined : await findEdited(change, form);
  const id = stored?.id ?? form.id.trim();
  const problems: Problem[] = [];
  if (!stored && [world, change.world].some((each) => permissionVersions(each, id).length > 0))
    problems.push({ path: ["id"], message: `There is already a permission ${id}. Choose another ID.` });

  // The process has a message of its own, from `readReach`.
  const process = form.process || "none";
  const head = tryParse(permissionSchema, { id, kind, version, description, from, to, status, process }, [], problems);
  const reach = readReach(world, form, problems);
  const rules = form.rules.map((written, index) => {
    const { rule, problem } = readRule(world, reach, written);
    if (problem) problems.push({ ...problem, path: ["rules", index, ...problem.path!] });
    return rule;
  });
  if (head) problems.push(...activationProblems(change, head, form.supersede));
  refuseProblems(problems);

  // A list that names every document stays one: unlike "all", it leaves out types that join the process later.
  const documents = isSame(stored?.documents, form.documents) ? form.documents : reach.documents;
  const entry = { ...head, ...reach, documents, rules, expired: stored?.expired };
  const besideCompanies = ({ path, ...problem }: Problem): Problem => ({
    ...problem,
    path: isSame(path, ["companies"]) ? ["companies", form.companies.way === "list" ? "list" : "way"] : path,
  });
  const { changed } = await relocating(() => writeForm(change, { permissions: [entry] }), besideCompanies);
  const what = stored ? `Edited version ${version} of permission ${id}` : `Created permission ${id}`;
  const summary = `${what}, as ${status === "draft" ? "a draft" : "active"}`;
  return { result: { id, version, status }, summary: changed ? summary : null };
}

export const savePermission = command({
  action: "permission.save",
  input: permissionInput,
  needs: ["update", "console.policy"],
  run: (form, change) => writePermission(change, form),
});
