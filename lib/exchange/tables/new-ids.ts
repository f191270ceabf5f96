import { generatedId } from "@/lib/records/generated-id";
import { loadRecord, loadRecords } from "@/lib/store/find-records";
import type { Importer } from "./table-kind";

interface NewRecord {
  code: string;
  scope: string;
}

const qualified = ({ code, scope }: NewRecord): string => (scope ? `${scope}/${code}` : code);

/**
 * For each new record its code, or `company/code` where that is taken. What anyone but a trusted importer creates gets a
 * generated id, which can neither inherit by name nor betray a record that is hidden from them.
 */
export async function newIds(
  importer: Importer,
  type: string,
  records: readonly NewRecord[],
  isReserved: (id: string) => boolean = () => false,
): Promise<string[]> {
  if (!importer.trusted) return records.map(() => generatedId(type));
  const codes = records.map(({ code }) => code);
  const stored = await loadRecords(importer, type, codes);
  const taken = new Set(stored.keys());
  const isFree = (id: string): boolean => !taken.has(id) && !isReserved(id);
  const ids = codes.map((code) => (isFree(code) && taken.add(code) ? code : undefined));

  const others = [...records.keys()].filter((position) => ids[position] === undefined);
  await loadRecords(
    importer,
    type,
    others.map((position) => qualified(records[position]!)),
  );
  for (const position of others) {
    const base = qualified(records[position]!);
    let id = base;
    for (let number = 2; !isFree(id) || (await loadRecord(importer, type, id)); number++) id = `${base}-${number}`;
    taken.add((ids[position] = id));
  }
  return ids as string[];
}
