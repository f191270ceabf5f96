import { quoted } from "@/lib/files/refuse-file";
import type { TableImport } from "./table-kind";

export const OR_CREATE = "Correct it, or have what is missing added (--create-missing).";

export const withoutZeros = (code: string): string => code.replace(/^0+/, "");

const FIRST_COMPANY = "100";

/** The company of new records in a table without that column: the only one, or a first one if what is missing is added. */
export function impliedCompany({ world, table, createMissing }: TableImport): string | undefined {
  if (table.columns.includes("company") || world.companies.size > 1) return undefined;
  const [only = createMissing ? FIRST_COMPANY : undefined] = world.companies.keys();
  return only;
}

/** Says whether the company in a cell can be used. One that is not known is added if that was asked for, and else refused. */
export function companyChecker({
  world,
  draft,
  earlier,
  createMissing,
}: TableImport): (company: string, line: number) => boolean {
  const known = new Set(world.companies.keys());
  const alike = new Map([...known].map((id) => [withoutZeros(id), id]));
  return (company, line) => {
    if (known.has(company) || earlier.addedCompanies.has(company)) return true;
    const meant = alike.get(withoutZeros(company));
    if (!createMissing) {
      const hint = meant
        ? `Did you mean ${quoted(meant)}? A spreadsheet drops leading zeros unless the cell is text.`
        : OR_CREATE;
      draft.refuse(line, "company", `There is no company ${quoted(company)}. ${hint}`);
      return false;
    }
    if (meant) draft.notes.add(`The new company ${quoted(company)} differs from ${quoted(meant)} only by leading zeros.`);
    draft.add("companies", { id: company }, line, "company");
    earlier.addedCompanies.add(company);
    return true;
  };
}
