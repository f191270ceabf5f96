/** Singular and plural: `["person", "people"]`. */
export type Noun = readonly [one: string, many: string];

// One fixed locale, so that the server and the browser write the same text.
const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 20 });
const amounts = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 20 });

export const formatNumber = (value: number): string => (Number.isInteger(value) ? numbers : amounts).format(value);

export const countInWords = (count: number, [one, many]: Noun): string => `${formatNumber(count)} ${count === 1 ? one : many}`;
