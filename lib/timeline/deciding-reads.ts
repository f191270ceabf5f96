import { any, isAmong, type Condition } from "@/lib/engine/condition";
import type { RecordChange } from "@/lib/store/find-changes";
import { findRecordIds } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";

/** The fields that some plans read, of whichever record, and the references that they follow. */
export class DecidingReads {
  private readonly fields = new Set<string>();
  /** For each type, the fields of other types that lead to it. */
  private readonly referrers = new Map<string, Map<string, Set<string>>>();
  private readonly visited = new Map<string, WeakSet<object>>();

  add(condition: Condition, type: string): void {
    const visited = this.visited.get(type) ?? new WeakSet();
    if (typeof condition === "boolean" || visited.has(condition)) return;
    this.visited.set(type, visited.add(condition));
    switch (condition.op) {
      case "all":
      case "any":
        return condition.of.forEach((part) => this.add(part, type));
      case "not":
      case "because":
        return this.add(condition.of, type);
      case "related":
        return this.add(condition.of, this.follow(type, condition));
      default:
        this.fields.add(`${condition.path.hops.reduce((from, hop) => this.follow(from, hop), type)} ${condition.path.field}`);
    }
  }

  private follow(from: string, { field, type }: { field: string; type: string }): string {
    const referrers = this.referrers.get(type) ?? new Map<string, Set<string>>();
    this.referrers.set(type, referrers.set(from, (referrers.get(from) ?? new Set()).add(field)));
    this.fields.add(`${from} ${field}`);
    return type;
  }

  /** The changed fields that are read. */
  among({ type, fields }: RecordChange): string[] {
    return fields.filter((field) => this.fields.has(`${type} ${field}`));
  }

  /** By type: the changed records, and all that lead to one of them, such as the products below a category that was moved. */
  async reachedFrom(snapshot: Snapshot, change: RecordChange): Promise<Map<string, Set<string>>> {
    const reached = new Map([[change.type, new Set(change.ids)]]);
    const open: [type: string, ids: string[]][] = [[change.type, change.ids]];
    for (const [target, ids] of open) {
      for (const [type, fields] of this.referrers.get(target) ?? []) {
        const where = any([...fields].map((field) => isAmong([{ text: field, hops: [], field, numeric: false }], ids)));
        const known = reached.get(type) ?? new Set();
        const found = (await findRecordIds(snapshot, { type, where })).filter((id) => !known.has(id));
        if (found.length === 0) continue;
        reached.set(type, new Set([...known, ...found]));
        open.push([type, found]);
      }
    }
    return reached;
  }
}
