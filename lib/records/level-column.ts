import { levelCell } from "@/lib/audit/cells";
import { all, not, type Condition } from "@/lib/engine/condition";
import { holds } from "@/lib/engine/holds";
import { LEVEL_LABELS } from "@/lib/engine/labels";
import type { Level, RecordType } from "@/lib/engine/model";
import { planLevel } from "@/lib/engine/plan";
import { simplify } from "@/lib/engine/simplify";
import type { Reading } from "@/lib/guard/authorize";
import { decide, decideEach } from "@/lib/store/decide";
import type { DerivedColumn } from "./record-columns";

/** The actor's data level on records that they may view. */
export async function levelColumn(reading: Reading, type: RecordType): Promise<DerivedColumn> {
  const atLeast = (level: Level): Promise<Condition> =>
    decide(reading, (situation) => simplify(planLevel(situation, reading.actor.id, type.id, level)));
  const [use, modify] = [await atLeast("use"), await atLeast("modify")];
  const exactly: [Level, Condition][] = [
    ["modify", modify],
    ["use", all([use, not(modify)])],
    ["view", not(use)],
  ];
  return {
    id: "*level",
    label: "Your level",
    filter: exactly.map(([level]) => ({ value: level, label: LEVEL_LABELS[level] })),
    where: (option) => exactly.find(([level]) => level === option)?.[1] ?? false,
    cellsOf: (entities) =>
      decideEach(reading, entities, ({ lookup }, entity) => levelCell(exactly.find(([, on]) => holds(on, entity, lookup))![0])),
  };
}
