import type { Option } from "@/lib/listing/listing";

const options = new Map<string, Option>();

/** The note is the zone's common name, so that "India" and "Pacific Time" find one too. */
function optionFor(timeZone: string): Option {
  if (!options.has(timeZone)) {
    const parts = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longGeneric" }).formatToParts();
    const note = parts.find(({ type }) => type === "timeZoneName")?.value;
    options.set(timeZone, { value: timeZone, label: timeZone.replaceAll("_", " "), note });
  }
  return options.get(timeZone)!;
}

/** The runtime lists only one name of each zone, and an import may have set another. */
export const timeZoneOptions = (current: string): Option[] =>
  [...new Set([current, "UTC", ...Intl.supportedValuesOf("timeZone")])].map(optionFor);
