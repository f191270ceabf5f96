import { codeOf, isDirectoryType, nameOf, scopeOf, valuesOf } from "@/lib/engine/entity";
import { listInWords, nounOf } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";

/** `100/I1`, which names a record even where its id is another record's code. */
export const qualifiedCode = (entity: Entity): string => (scopeOf(entity) ? `${scopeOf(entity)}/${codeOf(entity)}` : entity.id);

/** A person also goes by their email address, and the rest of the directory by name. */
function otherNames(entity: Entity): readonly string[] {
  if (entity.type === "user") return valuesOf(entity, "email");
  return isDirectoryType(entity.type) ? [nameOf(entity)] : [];
}

function file(index: Map<string, Entity[]>, key: string, entity: Entity): void {
  if (!index.get(key)?.push(entity)) index.set(key, [entity]);
}

/** Finds records of one type by what people write in cells. Of two entities with one id, the later counts. */
export class RecordIndex {
  readonly byId = new Map<string, Entity>();
  private readonly byCode = new Map<string, Entity[]>();
  private readonly byQualifiedCode = new Map<string, Entity[]>();
  private readonly byOtherName = new Map<string, Entity[]>();

  constructor(entities: readonly Entity[]) {
    this.add(new Map(entities.map((entity) => [entity.id, entity])).values());
  }

  /** Adds those that it does not have yet. */
  add(entities: Iterable<Entity>): void {
    for (const entity of entities) {
      if (this.byId.has(entity.id)) continue;
      this.byId.set(entity.id, entity);
      file(this.byCode, codeOf(entity), entity);
      file(this.byQualifiedCode, qualifiedCode(entity), entity);
      for (const name of otherNames(entity)) file(this.byOtherName, name.toLowerCase(), entity);
    }
  }

  /** Without a scope, in any company or organization. */
  withCode(code: string, scope?: string): Entity[] {
    return (this.byCode.get(code) ?? []).filter((entity) => scope === undefined || scopeOf(entity) === scope);
  }

  withOtherName(text: string): Entity[] {
    return this.byOtherName.get(text.toLowerCase()) ?? [];
  }

  /** What a reference could mean, seen from a company or organization. More than one result means that it is ambiguous. */
  meanings(text: string, scope = ""): Entity[] {
    const coded = scope ? this.byCode.get(text) : undefined;
    const near = coded?.length === 1 && scopeOf(coded[0]!) === scope ? coded : coded && this.withCode(text, scope);
    if (near?.length) return near;
    const exact = this.byId.get(text);
    return exact ? [exact] : (this.byCode.get(text) ?? this.byQualifiedCode.get(text) ?? this.withOtherName(text));
  }
}

export function ambiguity(type: RecordType, text: string, found: readonly Entity[]): string {
  const names = found.map((entity) => quoted(isDirectoryType(type.id) ? entity.id : qualifiedCode(entity)));
  return `${quoted(text)} could mean the ${nounOf(type)} ${listInWords(names, "or")}.`;
}
