import { compareText } from "@/lib/engine/text";
import type { Option } from "@/lib/listing/listing";
import type { EditorChoices } from "./editor-choices";
import type { CompaniesForm } from "./permission-form";

/** The companies to name and offer in the editor. What a rule matches in them is still the engine's to say. */
export function companiesAmong({ companies, companySets }: EditorChoices, { way, list, from, to, set }: CompaniesForm): Option[] {
  if (way === "all") return companies;
  if (way === "range")
    return companies.filter(({ value }) => compareText(from, value) <= 0 && (!to || compareText(value, to) <= 0));
  const ids = way === "list" ? list : (companySets.find(({ value }) => value === set)?.companies ?? []);
  return companies.filter(({ value }) => ids.includes(value));
}
