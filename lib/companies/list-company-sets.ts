import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { companyHref, companySetHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { companyInWords } from "./company-options";

const COLUMNS: Column[] = [
  { id: "code", label: "Code", look: "code", sortable: true },
  { id: "name", label: "Name", sortable: true },
  { id: "companies", label: "Companies", look: "prose", filter: "text" },
];

export const listCompanySets = defineListing({
  input: z.object({}),
  needs: ["read", "console.settings"],
  async run(_input, query, reading) {
    const { world } = reading;
    const rows = [...world.companySets.values()]
      .sort((a, b) => compareNaturally(a.id, b.id))
      .map(({ id, name, companies }) => ({
        id,
        href: companySetHref(id),
        cells: {
          code: id,
          name,
          companies: companies.map((company) => ({ text: companyInWords(world, company), href: companyHref(company) })),
        },
      }));
    return {
      title: "Company Sets",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, ["update", "console.settings", "companySets"]),
    };
  },
});
