import { isAmong } from "@/lib/engine/condition";
import { codeOf, isDirectoryType, nameOf, scopeOf, toEntity } from "@/lib/engine/entity";
import { listInWords } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { quoted } from "@/lib/files/refuse-file";
import { findRecords } from "@/lib/store/find-records";
import { withoutZeros } from "./company-checker";
import { newIds } from "./new-ids";
import type { TableImport } from "./table-kind";

const DEPARTMENT = "erp.department";

export interface UnknownCell {
  text: string;
  /** The company or organization of its row. */
  scope: string;
  line: number;
}

/** An ERP record of which a code and a company are enough. */
export const canBeAdded = ({ id, process, fields }: RecordType): boolean =>
  (id === DEPARTMENT || process !== undefined) &&
  Object.entries(fields).every(([field, { required }]) => !required || field === "company");

/** The records of one type that cells mean by something other than an id or a code: by name, or by having them added. */
export class UnknownReferences {
  private readonly byName = new Map<string, Entity[]>();
  private readonly added = new Map<string, Entity>();
  private readonly addedIds = new Set<string>();
  /** People and departments are few, and each file spells them a little differently. */
  private readonly comesWhole: boolean;
  private whole?: Entity[];

  constructor(private readonly type: RecordType) {
    this.comesWhole = type.id === DEPARTMENT || isDirectoryType(type.id);
  }

  private fold = (text: string): string => (this.comesWhole ? text.normalize().toLowerCase().replace(/\s+/g, " ") : text);

  private keyOf = (text: string, scope: string): string => JSON.stringify([this.fold(text), this.type.fields.company && scope]);

  private file(name: string, entity: Entity): void {
    this.byName.set(name, [...(this.byName.get(name) ?? []), entity]);
  }

  /** More than one result means that the cell is ambiguous. The row's own company comes first. */
  meanings(text: string, scope: string): Entity[] {
    const named = this.byName.get(this.fold(text)) ?? [];
    const near = scope ? named.filter((entity) => scopeOf(entity) === scope) : [];
    const added = this.added.get(this.keyOf(text, scope));
    return added ? [added] : near.length ? near : named;
  }

  async lookUp(work: TableImport, cells: readonly UnknownCell[]): Promise<void> {
    const type = this.type.id;
    if (this.whole) return;
    if (this.comesWhole) {
      this.whole = await findRecords(work, { type, where: true });
      for (const entity of this.whole)
        for (const name of new Set([nameOf(entity), ...(type === DEPARTMENT ? [codeOf(entity)] : [])].map(this.fold)))
          this.file(name, entity);
      return;
    }
    const names = [...new Set(cells.map(({ text }) => text))].filter((text) => !this.byName.has(text));
    if (names.length === 0) return;
    for (const name of names) this.byName.set(name, []);
    const where = isAmong([pathOf(work.world, type, "name")], names);
    for (const entity of await findRecords(work, { type, where })) this.file(nameOf(entity), entity);
  }

  /** Drafts a record for each cell that still means nothing. Its text is its code and its name. */
  async addMissing(work: TableImport, column: string, cells: readonly UnknownCell[]): Promise<void> {
    const { id: type, fields } = this.type;
    const missing = new Map<string, UnknownCell & { code: string }>();
    for (const { text, scope, line } of cells) {
      const key = this.keyOf(text, scope);
      if (missing.has(key) || this.meanings(text, scope).length > 0 || (fields.company && !scope)) continue;
      missing.set(key, { text, code: text, scope: fields.company ? scope : "", line });
    }
    const ids = await newIds(work, type, [...missing.values()], (id) => this.addedIds.has(id));
    [...missing].forEach(([key, { code, scope, line }], position) => {
      const id = ids[position]!;
      work.draft.add("records", { type, id, code, name: code, fields: scope ? { company: scope } : {} }, line, column);
      this.added.set(key, toEntity(type, id, {}));
      this.addedIds.add(id);
    });
    if (type === DEPARTMENT) this.noteDepartments(work, [...missing.values()]);
  }

  /** Departments decide access, so a second spelling of one must be seen before it is saved. */
  private noteDepartments({ draft }: TableImport, added: readonly UnknownCell[]): void {
    const names = added.map(({ text }) => quoted(text));
    if (names.length > 0) draft.notes.add(`New departments: ${listInWords(names, "and", 12)}.`);
    for (const { text } of added) {
      const alike = this.whole?.map(codeOf).find((code) => withoutZeros(code) === withoutZeros(text));
      if (alike) draft.notes.add(`The new department ${quoted(text)} differs from ${quoted(alike)} only by leading zeros.`);
    }
  }
}
