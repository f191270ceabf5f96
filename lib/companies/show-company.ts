import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { companySetHref } from "@/lib/links";
import { Refusal } from "@/lib/refusal";
import { enforcementCell, permissionsSelecting, selectsCompany, setsWith } from "./company-uses";

export const showCompany = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.settings"],
  async run({ id }, reading) {
    const { world, revision } = reading;
    const company = world.companies.get(id);
    if (!company) throw new Refusal("not-found", `There is no company "${id}".`);
    return {
      company,
      enforcement: enforcementCell(company.enforced),
      sets: setsWith(world, id).map((set) => ({ text: set.name, href: companySetHref(set.id) })),
      permissions: await permissionsSelecting(reading, (selection) => selectsCompany(world, selection, id)),
      revision,
      mayChange: await may(reading, ["update", "console.settings"]),
    };
  },
});

export const showNewCompany = query({ input: z.object({}), needs: ["update", "console.settings"], run: () => null });
