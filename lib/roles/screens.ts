import { processLabel, typePlural } from "@/lib/engine/labels";
import type { RecordType, ScreenLevel, World } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { settingsOf } from "@/lib/engine/world";
import { compareNaturally } from "@/lib/listing/list-rows";
import { formKey } from "@/lib/records/form-fields";

/** A type that screen levels lock. */
export interface LockedScreen {
  id: string;
  /** Its key in a form. */
  key: string;
  label: string;
  process: string;
  /** The level of someone none of whose roles sets one. */
  byDefault: ScreenLevel;
}

const NO_PROCESS = "No process";

function processOf(world: World, type: RecordType): string {
  if (type.process) return processLabel(world, type.process);
  const followed = world.types.get(entryOf(type.fields, type.follows ?? "")?.refers ?? "");
  return followed ? processOf(world, followed) : NO_PROCESS;
}

/** By process, a type that follows another under that one's. */
export const lockedScreens = (world: World): LockedScreen[] =>
  [...world.types.values()]
    .filter(({ governedBy }) => governedBy === "permissions")
    .map((type) => ({
      id: type.id,
      key: formKey(type.id),
      label: typePlural(type),
      process: processOf(world, type),
      byDefault: type.defaultScreenLevel ?? settingsOf(world).defaultScreenLevel,
    }))
    .sort(
      (a, b) =>
        Number(a.process === NO_PROCESS) - Number(b.process === NO_PROCESS) ||
        compareNaturally(a.process, b.process) ||
        compareNaturally(a.label, b.label),
    );
