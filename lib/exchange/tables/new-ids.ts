import { generatedId } from "@/lib/records/generated-id";
import { loadRecord, loadRecords } from "@/lib/store/find-records";
import type { Importer } from "./table-kind";

interface NewRecord {
  code: string;
  scope: string;
}

const choicesFor = ({ code, scope }: NewRecord): string[] => (scope ? [code, `${scope}/${code}`] : [code]);

/**
 * For each new record its code, or `company/code` where that is taken. What anyone but a trusted importer creates gets a
 * generated id, which can neither inherit by name nor betray a record that is hidden from them.
 */
export async function newIds(
  importer: Importer,
  type: string,
  records: readonly NewRecord[],
  reserved: Iterable<string> = [],
): Promise<string[]> {
  if (!importer.trusted) return records.map(() => generatedId(type));
  const stored = await loadRecords(importer, type, records.flatMap(choicesFor));
  const taken = new Set([...reserved, ...stored.keys()]);
  const ids: string[] = [];
  for (const choices of records.map(choicesFor)) {
    let id = choices.find((choice) => !taken.has(choice));
    for (let number = 2; id === undefined; number++) {
      const numbered = `${choices.at(-1)}-${number}`;
      if (!taken.has(numbered) && !(await loadRecord(importer, type, numbered))) id = numbered;
    }
    taken.add(id);
    ids.push(id);
  }
  return ids;
}
