import { kept } from "@/lib/engine/cached";
import type { Bundle, ListName, Written } from "@/lib/bundle/bundle";
import type { Table } from "@/lib/files/table";
import type { Problem } from "@/lib/refusal";
import { freeColumnId } from "./columns";

interface Origin {
  line: number;
  /** The cell that the whole entry came from. Without it, each key came from the column of its name. */
  column?: string;
}

/** The bundle that a table is becoming. It remembers where each entry came from, to place the store's problems. */
export class Draft {
  readonly problems: Problem[];
  readonly notes: Set<string>;
  private readonly lists = new Map<string, { entries: Written[]; origins: Origin[] }>();

  constructor(private readonly table: Table) {
    this.problems = [...table.problems];
    this.notes = new Set(table.notes);
  }

  add(list: ListName, entry: object, line: number, column?: string): void {
    const added = kept(this.lists, list, () => ({ entries: [], origins: [] }));
    added.entries.push(entry as Written);
    added.origins.push({ line, column });
  }

  refuse(line: number, column: string | undefined, message: string): undefined {
    this.problems.push({ place: this.table.place(line, column), message });
  }

  get bundle(): Bundle {
    return { mode: "merge", ...Object.fromEntries([...this.lists].map(([name, { entries }]) => [name, entries])) };
  }

  /** Turns a path in the bundle into a row and a column. */
  relocate({ path = [], place, message }: Problem): Problem {
    const [list, index, key, field] = path;
    const origin = this.lists.get(String(list))?.origins[Number(index)];
    if (!origin) return { place, message };
    const names = key === "fields" ? [String(field), freeColumnId(String(field))] : [String(key)];
    const column = origin.column ?? names.find((name) => this.table.columns.includes(name));
    const isMissingColumn = key === "fields" && field !== undefined && column === undefined;
    return { place: this.table.place(origin.line, isMissingColumn ? String(field) : column), message };
  }

  /** All problems. A cell that is refused here was left out, so the store's word on it is noise. */
  withProblems(fromStore: readonly Problem[]): Problem[] {
    const refused = new Set(this.problems.map(({ place }) => place));
    return [...this.problems, ...fromStore.filter(({ place }) => !refused.has(place))];
  }
}
