import { codeOf, nameOf, scopeOf } from "@/lib/engine/entity";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { compareNaturally, listRows } from "@/lib/listing/list-rows";
import type { Column, Listing, ListingQuery } from "@/lib/listing/listing";
import type { RecordType } from "@/lib/engine/model";
import { loadRecords } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";

const COLUMNS: Column[] = [
  { id: "code", label: "Code", look: "code", sortable: true },
  { id: "name", label: "Name", sortable: true },
  { id: "scope", label: "Company or organization", sortable: true },
];

/** Some records as an audit answer may show them: by code and name. */
export async function listNamed(
  snapshot: Snapshot,
  type: RecordType,
  ids: readonly string[],
  query: ListingQuery,
  /** What each row's link explains, on a screen. */
  explained?: { person: string; action: string; at?: string },
): Promise<Listing> {
  const records = await loadRecords(snapshot, type.id, type.stored ? ids : []);
  const rows = ids.toSorted(compareNaturally).map((id) => {
    const record = records.get(id);
    const cells = record ? { code: codeOf(record), name: nameOf(record), scope: scopeOf(record) } : { code: id };
    return { id, cells: { ...cells, explain: explained && explainCell({ ...explained, type: type.id, record: id }) } };
  });
  return listRows([...COLUMNS, ...explainColumn(query, explained ? "screen" : "file")], rows, query);
}
