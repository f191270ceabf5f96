import { quoted } from "@/lib/files/refuse-file";
import type { TableImport } from "./table-kind";

export const OR_CREATE = "Correct it, or have what is missing added (--create-missing).";

const withoutZeros = (code: string): string => code.replace(/^0+/, "");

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
