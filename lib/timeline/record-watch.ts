import { findRecordChanges, type RecordChange, type Revisions } from "@/lib/store/find-changes";
import type { Snapshot } from "@/lib/store/snapshot";

/** The records that some decisions have read, kept in memory, and the revisions ahead that change one of them. */
export class RecordWatch {
  readonly loaded: Snapshot["loaded"] = new Map();
  private readonly heard = new Map<string, Set<string>>();
  private readonly fresh = new Map<string, string[]>();
  private readonly ahead = new Map<number, RecordChange[]>();

  constructor(private readonly revisions: Revisions) {}

  readonly hear = (type: string, ids: readonly string[]): void => {
    if (!this.heard.has(type)) this.heard.set(type, new Set());
    const heard = this.heard.get(type)!;
    for (const id of ids) {
      if (heard.has(id)) continue;
      heard.add(id);
      if (this.fresh.has(type)) this.fresh.get(type)!.push(id);
      else this.fresh.set(type, [id]);
    }
  };

  /** Finds what becomes of the records that were first read at this revision. */
  async lookAhead(after: number): Promise<void> {
    for (const [type, ids] of this.fresh) {
      for (const [revision, changes] of await findRecordChanges({ ...this.revisions, after }, { type, ids })) {
        this.ahead.set(revision, [...(this.ahead.get(revision) ?? []), ...changes]);
      }
    }
    this.fresh.clear();
  }

  /** What a revision changes of these records, which will be read anew. */
  reach(revision: number): RecordChange[] | undefined {
    const changes = this.ahead.get(revision);
    for (const { type, ids } of changes ?? []) for (const id of ids) this.loaded.get(type)?.delete(id);
    return changes;
  }
}
