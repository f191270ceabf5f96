import type { RuleSubject } from "@/lib/engine/lifecycles/model";

export const ENTRIES_MEAN =
  "A person has what any entry gives them, within their mask. A revoke entry wins over every entry and grant.";

export const SIGNATURES_MEAN =
  "Promotion out of this state waits for each. Signing takes a place on the list, and also the access Approve, Reject or Ignore.";

export const MASK_MEANS = "The most that entries can give one person. It never caps Show, nor what someone grants them.";

export const RULE_MEANS: Record<RuleSubject, string> = {
  attribute: "Reading or changing the attribute takes the access both on the object and here.",
  relationship: "Each access is needed on the objects and here. Owners and filters refer to the object that it starts at.",
  program: "This rule alone decides who may run the program. Without a rule, nobody may.",
  form: "This rule alone decides who may open and change the form. Without a rule, nobody may.",
};

export const SAVED = "Saved. It counts once applied.";
