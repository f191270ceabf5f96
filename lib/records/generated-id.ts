import { randomInt, randomUUID } from "node:crypto";

/** Without the characters that are mistaken for each other. */
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";

const block = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");

/** An id that no policy can already name. An organization's is also its code, which people pass on and type. */
export const generatedId = (type: string): string =>
  type === "organization" ? `${block()}-${block()}-${block()}` : randomUUID();

/** Such an id means nothing to a reader. */
export const isGeneratedId = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
