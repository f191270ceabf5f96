import { indexBy } from "@/lib/engine/cached";
import { codeOf, isDirectoryType, nameOf, scopeOf, valuesOf } from "@/lib/engine/entity";
import { listInWords, typeLabel, uncapitalize } from "@/lib/engine/labels";
import type { Entity, RecordType } from "@/lib/engine/model";
import { quoted } from "@/lib/files/refuse-file";

/** `100/I1`, which names a record even where its id is another record's code. */
export const qualifiedCode = (entity: Entity): string => (scopeOf(entity) ? `${scopeOf(entity)}/${codeOf(entity)}` : entity.id);

/** A person also goes by their email address, and the rest of the directory by name. */
function otherNames(entity: Entity): readonly string[] {
  if (entity.type === "user") return valuesOf(entity, "email");
  return isDirectoryType(entity.type) ? [nameOf(entity)] : [];
}

/** Finds records of one type by what people write in cells. Of two entities with one id, the later counts. */
export class RecordIndex {
  readonly byId: ReadonlyMap<string, Entity>;
  private readonly byCode: Map<string, Entity[]>;
  private readonly byQualifiedCode: Map<string, Entity[]>;
  private readonly byOtherName: Map<string, Entity[]>;

  constructor(entities: readonly Entity[]) {
    this.byId = new Map(entities.map((entity) => [entity.id, entity]));
    this.byCode = indexBy(this.byId.values(), (entity) => [codeOf(entity)]);
    this.byQualifiedCode = indexBy(this.byId.values(), (entity) => [qualifiedCode(entity)]);
    this.byOtherName = indexBy(this.byId.values(), (entity) => otherNames(entity).map((name) => name.toLowerCase()));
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
    const near = scope ? this.withCode(text, scope) : [];
    if (near.length) return near;
    const exact = this.byId.get(text);
    return exact ? [exact] : (this.byCode.get(text) ?? this.byQualifiedCode.get(text) ?? this.withOtherName(text));
  }
}

export const nounOf = (type: RecordType): string => uncapitalize(typeLabel(type));

export function ambiguity(type: RecordType, text: string, found: readonly Entity[]): string {
  const names = found.map((entity) => quoted(isDirectoryType(type.id) ? entity.id : qualifiedCode(entity)));
  return `${quoted(text)} could mean the ${nounOf(type)} ${listInWords(names, "or")}.`;
}
