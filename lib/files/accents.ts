/** Combining accents, Korean vowels and finals, and Japanese voicing marks, which macOS and some databases write apart from their letter. */
export const SEPARATE_MARK = String.raw`[\u0300-\u036f\u1161-\u11c2\u3099\u309a]`;

const HAS_MARK = new RegExp(SEPARATE_MARK);
const LETTER_AND_MARKS = new RegExp(`.${SEPARATE_MARK}+`, "gu");

/** As a keyboard types it. Normalizing the whole text would also replace the old forms of ideographs in people's names. */
export const composeAccents = (text: string): string =>
  HAS_MARK.test(text) ? text.replace(LETTER_AND_MARKS, (letter) => letter.normalize("NFC")) : text;

/** Where the first letter is that `composeAccents` would change. */
export function findSeparateAccent(text: string): number | undefined {
  if (HAS_MARK.test(text))
    for (const { 0: letter, index } of text.matchAll(LETTER_AND_MARKS)) if (letter !== letter.normalize("NFC")) return index;
  return undefined;
}
