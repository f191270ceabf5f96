import { foldName } from "../names";

const LANGUAGES = ["en", "de", "de-AT", "nl", "fr", "es", "it", "pt", "sv", "da", "nb", "pl"];

let names: [name: string, month: number][] | undefined;
const found = new Map<string, number>();

function allNames(): [string, number][] {
  const formats = LANGUAGES.map(
    (language) => new Intl.DateTimeFormat(language, { month: "long", day: "numeric", timeZone: "UTC" }),
  );
  const full = formats.flatMap((format) =>
    Array.from({ length: 12 }, (_, index): [string, number] => {
      const parts = format.formatToParts(Date.UTC(2000, index, 1));
      return [foldName(parts.find((part) => part.type === "month")?.value ?? ""), index + 1];
    }),
  );
  return [...full, ["mrz", 3], ["mrt", 3]];
}

/** The month, from 1, that a name or its first three or more letters stand for, unless languages disagree. */
export function monthNamed(word: string): number | undefined {
  const start = foldName(word);
  if (start.length < 3) return undefined;
  if (!found.has(start)) {
    const [month, other] = new Set((names ??= allNames()).filter(([name]) => name.startsWith(start)).map(([, number]) => number));
    if (month && !other) found.set(start, month);
  }
  return found.get(start);
}
