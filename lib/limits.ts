export const MEGABYTE = 2 ** 20;

/** How much Ambit takes in. docs/limits.md has a row for each, and a test holds it to these numbers. */
export const LIMITS = {
  tableBytes: 256 * MEGABYTE,
  unzippedBytes: 256 * MEGABYTE,
  sheets: 200,
  rows: 1_048_576,
  columns: 16_384,
  cells: 20_000_000,

  bundleBytes: 64 * MEGABYTE,
  documentValues: 10_000_000,
  documentDepth: 200,
  yamlAliases: 10_000,
  yamlAliasedValues: 1_000_000,
  yamlTokens: 3_000_000,

  entryValues: 1_000_000,
  entryDepth: 100,
  conditionParts: 20_000,
  conditionDepth: 200,
  codeLength: 200,
  textLength: 10_000,

  requestBytes: 16 * MEGABYTE,
  requestValues: 2_000_000,
  batch: 10_000,
  batchDefaultsBytes: 64 * MEGABYTE,
  formBytes: 16 * MEGABYTE,

  signInsToAccountFromAddress: 5,
  signInsToAccount: 30,
  signInsFromAddress: 100,

  problemsFound: 10_000,
  problemsListed: 1_000,
} as const;

export type Limit = keyof typeof LIMITS;

/** "64 MB" or "10,000" */
export const limitInWords = (limit: Limit): string =>
  limit.endsWith("Bytes") ? `${LIMITS[limit] / MEGABYTE} MB` : LIMITS[limit].toLocaleString("en");

/** The server sends this, and the browser knows it among the errors of a server action. */
export const FORM_TOO_LARGE = `A form can send ${limitInWords("formBytes")} at most. Import a file instead.`;
