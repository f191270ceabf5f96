import { indexBy } from "@/lib/engine/cached";
import type { Condition, ValueTest } from "@/lib/engine/condition";
import { valuesOf } from "@/lib/engine/entity";
import { passes } from "@/lib/engine/holds";
import type { Entity } from "@/lib/engine/model";
import { readPath, type Path } from "@/lib/engine/path";
import { decideEach } from "@/lib/store/decide";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { allBits, both, either, noBits, placesIn, setBit, without, type Bits } from "./bits";

type Related = Extract<Condition, { op: "related" }>;

/** The records that a reference leads to, and for each the places of those that name it. */
interface Link {
  targets: RecordSets;
  referrers: number[][];
  blank: Bits;
}

const MOST_REMEMBERED_BYTES = 32 * 2 ** 20;

/**
 * `holds`, for a whole list of records at once and for many conditions. It works in memory, so the snapshot's world may be
 * one that is not stored. Conditions should come from one pool, as answers are remembered by identity.
 */
export class RecordSets {
  private readonly everything: Bits;
  private readonly answers = new Map<Condition, Bits>();
  private readonly indexes = new Map<string, Map<string, number[]>>();
  private readonly links = new Map<string, Link>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly entities: readonly Entity[],
  ) {
    this.everything = allBits(entities.length);
  }

  async where(condition: Condition): Promise<Bits> {
    const known = this.answers.get(condition);
    if (known) return known;
    const bits = await this.evaluate(condition);
    if (this.answers.size * bits.byteLength > MOST_REMEMBERED_BYTES) this.answers.clear();
    this.answers.set(condition, bits);
    return bits;
  }

  private async evaluate(condition: Condition): Promise<Bits> {
    if (typeof condition === "boolean") return condition ? this.everything : noBits(this.entities.length);
    switch (condition.op) {
      case "all":
      case "any": {
        let bits = await this.where(condition.op === "all");
        for (const part of condition.of) bits = (condition.op === "all" ? both : either)(bits, await this.where(part));
        return bits;
      }
      case "not":
        return without(this.everything, await this.where(condition.of));
      case "because":
        return this.where(condition.of);
      case "related":
        return this.related(condition);
      default:
        return this.passing(condition);
    }
  }

  private async passing(test: ValueTest): Promise<Bits> {
    const index = this.indexes.get(test.path.text) ?? (await this.indexOn(test.path));
    const bits = noBits(this.entities.length);
    for (const value of test.op === "in" && test.values.size < index.size ? test.values : index.keys()) {
      if (passes(test, value)) for (const place of index.get(value) ?? []) setBit(bits, place);
    }
    return bits;
  }

  private async indexOn(path: Path): Promise<Map<string, number[]>> {
    const values = await decideEach(this.snapshot, this.entities, ({ lookup }, entity) => readPath(path, entity, lookup));
    const index = indexBy(values.keys(), (place) => values[place]!);
    this.indexes.set(path.text, index);
    return index;
  }

  private async related(condition: Related): Promise<Bits> {
    const { quantifier, field, of } = condition;
    const { targets, referrers, blank } = this.links.get(field) ?? (await this.linkBy(condition));
    const bits = quantifier === "every" ? blank.slice() : noBits(this.entities.length);
    const passed = new Map<number, number>();
    for (const target of placesIn(await targets.where(of))) {
      for (const place of referrers[target]!) {
        const needed = quantifier === "some" ? 1 : valuesOf(this.entities[place]!, field).length;
        if (needed > 1) passed.set(place, (passed.get(place) ?? 0) + 1);
        if (needed === 1 || passed.get(place) === needed) setBit(bits, place);
      }
    }
    return bits;
  }

  private async linkBy({ field, type }: Related): Promise<Link> {
    const blank = noBits(this.entities.length);
    const index = indexBy(this.entities.keys(), (place) => {
      const ids = valuesOf(this.entities[place]!, field);
      if (ids.length === 0) setBit(blank, place);
      return ids;
    });
    const targets = [...(await loadRecords(this.snapshot, type, index.keys())).values()];
    const link = { targets: new RecordSets(this.snapshot, targets), referrers: targets.map(({ id }) => index.get(id)!), blank };
    this.links.set(field, link);
    return link;
  }
}
