import type { Asker } from "./asker";
import type { Condition } from "./condition";
import type { RecordType, World } from "./model";

/** What a kind of policy supplies. Checks, lists, who-can, explanations and past dates follow from it. */
export interface PolicyKind {
  /** The action without which a record does not exist for a person. */
  readAction: string;
  /** The action that changes a record's fields. */
  writeAction: string;
  plan(asker: Asker, action: string, type: RecordType): Condition;
  actionsOf(world: World, type: RecordType): string[];
}
