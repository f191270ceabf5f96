import { z } from "zod";
import { command } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { namedInput, removeEntry, saveEntry } from "./write-entry";

export const saveCompany = command({
  action: "company.save",
  input: z.object({ ...namedInput, enforced: z.boolean() }),
  needs: ["update", "console.settings"],
  async run(input, change) {
    const switched = input.enforced !== (change.world.companies.get(input.id)?.enforced ?? true);
    const { result, summary } = await saveEntry(change, "companies", input);
    return { result, summary: switched ? `${summary}: permissions are ${input.enforced ? "now" : "not"} enforced` : summary };
  },
});

export const deleteCompany = command({
  action: "company.delete",
  input: z.object({ id: code }),
  needs: ["update", "console.settings"],
  run: ({ id }, change) => removeEntry(change, "companies", id),
});
