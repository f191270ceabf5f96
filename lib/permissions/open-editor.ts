import { z } from "zod";
import { PERMISSION_KINDS, type Day, type PermissionKind, type Version } from "@/lib/engine/model";
import { documentsOf } from "@/lib/engine/permissions/rules";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { query } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { code } from "@/lib/model/values";
import type { Snapshot } from "@/lib/store/snapshot";
import { editedWorld } from "@/lib/store/state";
import { versionParameter } from "@/lib/versions/target";
import { editorChoices, type EditorChoices } from "./editor-choices";
import { findPermission } from "./find-permission";
import { NEW_RULE, permissionForm, ruleForm, type PermissionForm } from "./permission-form";
import { namesOfValues } from "./value-names";

export interface Editor {
  form: PermissionForm;
  choices: EditorChoices;
  /** The names of the values that the rules begin with, by attribute. */
  names: Record<string, Option[]>;
  /** All versions of the permission, to say what activating this one does to them. */
  versions: Version[];
  day: Day;
}

const needs = ["update", "console.policy"] as const;

export function newPermissionEditor({ state, world, revision, day }: Snapshot, kind: PermissionKind, asked: string): Editor {
  const choices = editorChoices(state);
  const process = world.processes.has(asked) ? asked : "";
  const blank = { id: choices.ids[kind], kind, process, version: 1, status: "draft" as const, expired: false, rules: [] };
  const form = { ...permissionForm(blank, documentsOf(world, process), revision), version: undefined, rules: [NEW_RULE] };
  return { form, choices, names: {}, versions: [], day };
}

/** What most companies want first, as a start for someone who has never written a permission. */
function buyerExample(reading: Snapshot): Editor {
  const editor = newPermissionEditor(reading, "role", "procurement");
  const example: Partial<PermissionForm> = {
    id: permissionVersions(editedWorld(reading.state), "BUYER").length ? editor.form.id : "BUYER",
    description: "Buyers, for their own purchase office",
    documents: ["erp.purchase-order"],
    rules: [ruleForm({ level: "modify", active: true, attribute: "purchaseOffice", own: true })],
    status: "active",
  };
  return { ...editor, form: { ...editor.form, ...example } };
}

export const openNewPermission = query({
  input: z.object({ kind: z.enum(PERMISSION_KINDS).catch("role"), process: z.string().catch(""), example: z.string().catch("") }),
  needs,
  run: ({ kind, process, example }, reading) =>
    example === "buyer" ? buyerExample(reading) : newPermissionEditor(reading, kind, process),
});

export const openPermission = query({
  input: z.object({ id: code, version: versionParameter }),
  needs,
  async run({ id, version }, reading) {
    const { state, world, revision, day } = reading;
    const editable = version ?? findPermission(reading, id).versions.find(({ can }) => can.edit)?.version;
    const { permission, info, versions } = findPermission(reading, id, editable);
    const names = new Map<string, Option[]>();
    for (const rule of permission.rules) {
      const { attribute = "" } = rule;
      names.set(attribute, [...(names.get(attribute) ?? []), ...(await namesOfValues(reading, permission, rule))]);
    }
    const editor: Editor = {
      form: permissionForm(permission, documentsOf(world, permission.process), revision),
      choices: editorChoices(state),
      names: Object.fromEntries(names),
      versions: versions.filter(({ pending }) => pending?.change !== "removed"),
      day,
    };
    return { editor, info, versions };
  },
});
