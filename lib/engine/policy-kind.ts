import type { Asker } from "./asker";
import type { Condition } from "./condition";
import type { Entity, RecordType, Request, World } from "./model";

/** What a kind of policy supplies. Checks, lists, who-can, explanations and past dates follow from it. */
export interface PolicyKind {
  /** The action without which a record does not exist for a person. */
  readAction: string;
  /** The action that changes a record's fields. */
  writeAction: string;
  /** The actions that make and remove a record, if they are not `create` and `delete`. */
  createAction?: string;
  deleteAction?: string;
  plan(asker: Asker, action: string, type: RecordType): Condition;
  actionsOf(world: World, type: RecordType): string[];
  /** For a kind whose plan depends on which fields a write changes: the request that tells it. */
  requestForChanges?(request: Request | undefined, changed: string[]): Request;
  /** What a record must be like when the caller sends its fields. */
  checkProposal?(proposed: Entity): Condition;
}
