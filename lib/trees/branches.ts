import { all, not, related, type Condition } from "@/lib/engine/condition";
import { codeOf, valuesOf } from "@/lib/engine/entity";
import type { Entity, RecordType, World } from "@/lib/engine/model";
import { mayEach, reachOf, type Reading } from "@/lib/guard/authorize";
import { recordHref, withParameters } from "@/lib/links";
import type { Option, RichCell } from "@/lib/listing/listing";
import { isTree, PARENT } from "@/lib/model/trees";
import { describerFor } from "@/lib/records/field-cells";
import { mayChange } from "@/lib/records/form-fields";
import { onlyOrganization } from "@/lib/records/own-organization";
import { readRecords, shownFields } from "@/lib/records/shown-fields";
import { having, readReach, rightTo, storedType, summaryOf, titleOf } from "@/lib/records/stored-type";
import { Refusal } from "@/lib/refusal";
import { mayAddTo } from "@/lib/relations/may-add-to";
import { countByValue, countRecords, findRecords } from "@/lib/store/find-records";

export interface TreeNode {
  id: string;
  /** Undefined at the top of what the actor sees. */
  parent?: string;
  /** Its parent as the actor may know it, even one that is not theirs to see. */
  parentOption?: Option;
  title: string;
  code: string;
  href: string;
  children: number;
  /** What it refers to besides its parent, such as a category's shops. */
  tags: { label: string; values: RichCell[] }[];
  addHref?: string;
  mayMove: boolean;
}

export interface Branch {
  nodes: TreeNode[];
  /** How many nodes the branch has, on all its pages. */
  total: number;
}

const NODES_AT_ONCE = 100;

export function treeType(world: World, id: string): RecordType {
  const type = storedType(world, id);
  if (!isTree(type)) throw new Refusal("not-found", `The records of "${id}" form no tree.`);
  return type;
}

/** The records that the actor sees, and among them those of which they may also know the parent. */
async function reachIn(reading: Reading, type: RecordType): Promise<{ readable: Condition; attached: Condition }> {
  const readable = await readReach(reading, type);
  const { readNeeds } = type.fields[PARENT]!;
  return { readable, attached: all([readable, !readNeeds || (await reachOf(reading, readNeeds, type.id))]) };
}

async function nodesOf(
  reading: Reading,
  type: RecordType,
  found: readonly Entity[],
  isShown: (parent: string) => boolean,
): Promise<TreeNode[]> {
  const { world } = reading;
  const ids = found.map(({ id }) => id);
  const below = all([(await reachIn(reading, type)).attached, having(world, type.id, PARENT, ids)]);
  const children = await countByValue(reading, { type: type.id, where: below }, PARENT);
  const entities = (await readRecords(reading, type, found)).map(({ entity }) => entity);
  const references = (await shownFields(reading, type)).filter(({ refers }) => refers);
  const untold = [PARENT, (await onlyOrganization(reading, type)) && "organization"];
  const tagged = references.filter(({ name }) => !untold.includes(name));
  const parentField = references.find(({ name }) => name === PARENT);
  const describe = await describerFor(reading, references, entities);
  const parentOption = (entity: Entity): Option | undefined => {
    const [parent] = parentField ? describe(entity, parentField) : [];
    return parent && { value: valuesOf(entity, PARENT)[0]!, label: parent.text };
  };
  const addable = await mayAddTo(reading, type, PARENT, entities);
  const writable = await mayEach(
    reading,
    ids.map((id) => rightTo(world, type, "write", id)),
  );
  return Promise.all(
    entities.map(async (entity, index) => ({
      id: entity.id,
      parent: valuesOf(entity, PARENT).find(isShown),
      parentOption: parentOption(entity),
      title: titleOf(entity),
      code: codeOf(entity),
      href: recordHref(type.id, entity.id),
      children: children.get(entity.id) ?? 0,
      tags: tagged
        .map((field) => ({ label: field.label, values: describe(entity, field) }))
        .filter(({ values }) => values.length),
      addHref: addable[index] ? withParameters(`${summaryOf(type).href}/new`, { of: entity.id, by: PARENT }) : undefined,
      mayMove: writable[index]! && (await mayChange(reading, type, type.fields[PARENT]!, entity.id)),
    })),
  );
}

const byName = { field: "name" };

/** One page of a record's children. Without a record, of those whose parent is blank or not the actor's to see. */
export async function branchOf(reading: Reading, type: RecordType, parent?: string, offset = 0): Promise<Branch> {
  const { readable, attached } = await reachIn(reading, type);
  const where =
    parent === undefined
      ? all([readable, not(all([attached, related("some", PARENT, type.id, readable)]))])
      : all([attached, having(reading.world, type.id, PARENT, [parent])]);
  const filter = { type: type.id, where };
  const [total, found] = await Promise.all([
    countRecords(reading, filter),
    findRecords(reading, filter, { sort: byName, offset, limit: NODES_AT_ONCE }),
  ]);
  return { total, nodes: await nodesOf(reading, type, found, (id) => id === parent) };
}

/** What a tree starts with: all of a small one, and the top of a large one. */
export async function firstBranch(reading: Reading, type: RecordType): Promise<Branch> {
  const filter = { type: type.id, where: await readReach(reading, type) };
  if ((await countRecords(reading, filter)) > NODES_AT_ONCE) return branchOf(reading, type);
  const found = await findRecords(reading, filter, { sort: byName });
  const nodes = await nodesOf(reading, type, found, (parent) => found.some(({ id }) => id === parent));
  return { nodes, total: nodes.filter(({ parent }) => parent === undefined).length };
}
