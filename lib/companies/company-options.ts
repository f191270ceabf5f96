import type { World } from "@/lib/engine/model";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";

/** "100 Northwind Pumps" */
export function companyInWords(world: World, id: string): string {
  const name = world.companies.get(id)?.name ?? id;
  return name === id ? id : `${id} ${name}`;
}

export const companyOptions = (world: World): Option[] =>
  [...world.companies.keys()].sort(compareNaturally).map((id) => ({ value: id, label: companyInWords(world, id) }));
