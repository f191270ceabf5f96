import { z } from "zod";
import { command } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { namedInput, removeEntry, saveEntry } from "./write-entry";

export const saveCompanySet = command({
  action: "company-set.save",
  input: z.object({ ...namedInput, companies: z.array(code) }),
  needs: ["update", "console.settings", "companySets"],
  run: (input, change) => saveEntry(change, "companySets", input),
});

export const deleteCompanySet = command({
  action: "company-set.delete",
  input: z.object({ id: code }),
  needs: ["update", "console.settings", "companySets"],
  run: ({ id }, change) => removeEntry(change, "companySets", id),
});
