import { typePlural } from "@/lib/engine/labels";
import type { CompanySelection, Permission, World } from "@/lib/engine/model";
import { companiesInWords, typesWith } from "@/lib/engine/permissions/sentences";

/** As the engine says it, but with a company set's name. */
export const namedCompaniesInWords = (world: World, companies: CompanySelection | undefined): string =>
  companiesInWords(
    companies && "set" in companies ? { set: world.companySets.get(companies.set)?.name ?? companies.set } : companies,
  );

export const documentLabels = (world: World, permission: Permission): string[] => typesWith(world, permission).map(typePlural);
