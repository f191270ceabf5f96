const PHRASES: [third: RegExp, second: string][] = [
  [/\bthe (?:employee|person)'s\b/g, "your"],
  [/\ban own\b/g, "your own"],
  [/^Themselves\b/, "Yourself"],
  [/^Owns it\b/, "You own it"],
  [/^Shares a shop\b/, "In a shop of yours"],
];

/** Policy is worded about "the person". On a page about their own access, that is the reader. */
export const toReader = (text: string): string => PHRASES.reduce((said, [third, second]) => said.replace(third, second), text);
