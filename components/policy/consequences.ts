export const APPLY_MEANS = "Access changes at once, within each version's period. Drafts stay drafts, and change no access.";

export const DISCARD_MEANS = "The edits are lost for good, drafts included. What is applied stays as it is.";
