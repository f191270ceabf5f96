import type { LongTable } from "@/lib/files/table";
import type { RecordIndex } from "./record-index";
import type { UnknownReferences } from "./unknown-references";

/** What the parts of one table must know of each other, so that it reads the same in parts as whole. */
export class EarlierRows {
  /** The first row about each record, by id. */
  readonly lines = new Map<string, number>();
  /** The ids given to new records, by scope and code, where they differ from the code. */
  private readonly madeIds = new Map<string, Map<string, string>>();
  /** The scope of each new record that got its code as its id. */
  private readonly scopes = new Map<string, string>();
  readonly addedCompanies = new Set<string>();
  /** By column: the records that its cells have named, and those cells. */
  readonly named = new Map<string, { index: RecordIndex; cells: Set<string> }>();
  /** By type: what cells have named by neither id nor code. */
  readonly unknown = new Map<string, UnknownReferences>();
  private ids?: Set<string>;

  constructor(private readonly table: LongTable) {}

  /** The id that an earlier part gave to the new record with this code. */
  idOfNew(code: string, scope: string): string | undefined {
    return this.scopes.get(code) === scope ? code : this.madeIds.get(scope)?.get(code);
  }

  noteNew(code: string, scope: string, id: string): void {
    if (id === code) this.scopes.set(code, scope);
    else this.madeIds.set(scope, (this.madeIds.get(scope) ?? new Map<string, string>()).set(code, id));
  }

  /** Whether an earlier row has this id, or any row gives it. Few tables need the second, so it is read when first asked. */
  isTaken(id: string): boolean {
    if (!this.ids) {
      this.ids = new Set();
      for (const { rows } of this.table.columns.includes("id") ? this.table.parts(1_000) : [])
        for (const { values } of rows) if (values.id![0] !== undefined) this.ids.add(values.id![0]);
    }
    return this.lines.has(id) || this.ids.has(id);
  }
}
