import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { companyHref, companySetHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { enforcementCell, setsWith } from "./company-uses";

export const listCompanies = defineListing({
  input: z.object({}),
  needs: ["read", "console.settings"],
  async run(_input, query, reading) {
    const { world } = reading;
    const columns: Column[] = [
      { id: "code", label: "Code", look: "code", sortable: true },
      { id: "name", label: "Name", sortable: true },
      {
        id: "enforced",
        label: "Permissions",
        sortable: true,
        filter: filterOf([true, false].map((enforced) => enforcementCell(enforced).text)),
      },
      { id: "sets", label: "Company sets", filter: filterOf([...world.companySets.values()].map(({ name }) => name)) },
    ];
    const rows = [...world.companies.values()]
      .sort((a, b) => compareNaturally(a.id, b.id))
      .map(({ id, name, enforced }) => ({
        id,
        href: companyHref(id),
        cells: {
          code: id,
          name,
          enforced: enforcementCell(enforced),
          sets: setsWith(world, id).map((set) => ({ text: set.name, href: companySetHref(set.id) })),
        },
      }));
    return {
      title: "Companies",
      listing: listRows(columns, rows, query),
      mayChange: await may(reading, ["update", "console.settings"]),
    };
  },
});
