import { all } from "@/lib/engine/condition";
import { fieldLabel, typePlural } from "@/lib/engine/labels";
import { objectTypesOf } from "@/lib/engine/lifecycles/model";
import { labelOf } from "@/lib/engine/lifecycles/words";
import type { RecordType } from "@/lib/engine/model";
import { may, mayEach, reachOf, type Reading } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { shownColumns, type Column, type Option } from "@/lib/listing/listing";
import { YES_OR_NO } from "@/lib/records/record-columns";
import { summaryOf } from "@/lib/records/stored-type";
import { countAndFind } from "@/lib/store/find-records";
import { describeFields, shownFieldsOf } from "./describe-fields";
import { objectHref, objectsHref } from "./links";
import { needsOnType, objectType, ofType } from "./object-type";
import { readableFields, readObjects } from "./read-objects";
import { isSearchable, searchObjects } from "./search-objects";

const USUAL = ["name", "revision", "kind", "state", "owner", "lockedBy", "project"];

const optionsOf = (named: readonly { id: string; label?: string }[]): Option[] => [
  ...new Map(named.map((each) => [each.id, { value: each.id, label: labelOf(each) }])).values(),
];

function columnFor(reading: Reading, type: RecordType, field: string): Column {
  const { as, many } = type.fields[field] ?? {};
  const lifecycles = [...reading.world.lifecycles.values()];
  const named = field === "lifecycle" ? lifecycles : field === "state" && lifecycles.flatMap(({ states }) => states);
  const isOpen = isSearchable(reading, type, field);
  return {
    id: field,
    label: fieldLabel(type, field),
    hidden: !USUAL.includes(field),
    sortable: isOpen && !many,
    filter: !isOpen || field === "name" ? undefined : named ? optionsOf(named) : as === "boolean" ? YES_OR_NO : "text",
  };
}

/** The objects that the actor may show. A cell that they may not read is empty, and a column that they may read nowhere is absent. */
export const listObjects = defineListing({
  input: ofType,
  needs: needsOnType("show"),
  async run(input, query, reading) {
    const type = objectType(reading.world, input.type);
    const groups = await readableFields(reading, type);
    const columns = [...new Set([...USUAL, ...shownFieldsOf(type)])]
      .filter((field) => groups.some(({ fields }) => fields.includes(field)))
      .map((field) => columnFor(reading, type, field));

    const { where, containing, sort } = await searchObjects(reading, type, groups, columns, query);
    const filter = { type: type.id, where: all([await reachOf(reading, "show", type.id), where]), containing };
    const [total, found] = await countAndFind(reading, filter, {
      sort,
      offset: (query.page - 1) * query.pageSize,
      limit: query.pageSize,
    });
    const objects = await readObjects(reading, groups, found);
    const describe = await describeFields(reading, type, objects);
    const rows = objects.map((object) => ({
      id: object.id,
      href: objectHref(object),
      cells: Object.fromEntries(shownColumns({ columns, query }).map(({ id }) => [id, describe(object, id)])),
    }));

    const types = objectTypesOf(reading.world);
    const isOffered = await mayEach(
      reading,
      types.map(({ id }) => ["show", id]),
    );
    return {
      title: typePlural(type),
      type: summaryOf(type),
      listing: { columns, rows, total, query },
      tabs: types
        .filter((_each, index) => isOffered[index])
        .map((each) => ({ label: typePlural(each), href: objectsHref(each.id), current: each === type })),
      mayCreate: await may(reading, ["create", type.id]),
    };
  },
});
