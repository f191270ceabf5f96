export const EXPIRY_AT_ONCE =
  "This counts at once, without Apply, and cannot be undone. An expired rule stays on record, but can never be edited or assigned again. Pending edits of the rule itself are discarded; other pending changes stay pending.";
