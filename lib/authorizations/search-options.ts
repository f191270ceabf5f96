import { z } from "zod";
import { isExpiredAssignedRule } from "@/lib/bundle/check-versions";
import { KIND_LABELS, processLabel } from "@/lib/engine/labels";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { query, type Reading } from "@/lib/guard/use-case";
import { compareNaturally, containsText } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { editedWorld } from "@/lib/store/state";
import { describeVersions, entryOfVersion, leadingVersion } from "@/lib/versions/describe-versions";
import { holderKind, holderOption } from "./holder";

const MOST_OFFERED = 100;

export function permissionOption(reading: Reading, id: string): Option {
  const info = leadingVersion(describeVersions(reading, "permissions", { id }));
  if (!info) return { value: id, label: id };
  const permission = entryOfVersion(reading, "permissions", { id }, info.version)!;
  const notes = [KIND_LABELS[permission.kind], processLabel(reading.world, permission.process), info.badge.text];
  return { value: id, label: permission.description ? `${id} · ${permission.description}` : id, note: notes.join(" · ") };
}

export function bestOptions(options: readonly Option[], text: string): Option[] {
  const words = text.split(/\s+/).filter(Boolean);
  return options
    .filter(({ value, label, note }) => words.every((word) => containsText(`${value} ${label} ${note ?? ""}`, word)))
    .sort((a, b) => Number(b.value === text) - Number(a.value === text) || compareNaturally(a.label, b.label))
    .slice(0, MOST_OFFERED);
}

const text = z.string().max(200);

export const searchPermissions = query({
  input: z.object({ text }),
  needs: ["update", "console.policy"],
  run(input, reading) {
    const edited = editedWorld(reading.state);
    const ids = [...permissionsById(edited.permissions).keys()].filter((id) => !isExpiredAssignedRule(edited, id));
    return bestOptions(
      ids.map((id) => permissionOption(reading, id)),
      input.text,
    );
  },
});

export const searchHolders = query({
  input: z.object({ kind: holderKind, text }),
  needs: ["update", "console.policy"],
  run(input, { world }) {
    const holders = input.kind === "person" ? [...world.people.values()] : [...world.groups.values()];
    return bestOptions(
      holders.map(({ id, name }) => ({ value: id, label: name, note: name === id ? undefined : id })),
      input.text,
    );
  },
});

export const searchPeopleAndGroups = query({
  input: z.object({ text }),
  needs: ["update", "console.policy"],
  run(input, { world }) {
    const holders = [
      ...[...world.groups.keys()].map((group) => ({ group })),
      ...[...world.people.keys()].map((person) => ({ person })),
    ];
    return bestOptions(
      holders.map((holder) => holderOption(world, holder)),
      input.text,
    );
  },
});
