import { z } from "zod";

/**
 * A backup is gzipped lines of JSON: the header; for each table a heading and then its rows, each an array of PostgreSQL's
 * own text for the values; and last the SHA-256 of all lines before.
 */
export const FORMAT = 1;

/** How the first line begins, in every format. */
export const OPENING = '{"ambitBackup":';

export const headerSchema = z.object({
  ambitBackup: z.literal(FORMAT),
  taken: z.iso.datetime(),
  head: z.object({ number: z.int(), hash: z.string() }),
  /** The checksum of each, by name. */
  migrations: z.record(z.string(), z.string()),
  /** The last value of each that has been used. */
  sequences: z.record(z.string(), z.string()),
});

export type Header = z.infer<typeof headerSchema>;

export const headingSchema = z.object({ table: z.string(), columns: z.array(z.string()) });

export type Heading = z.infer<typeof headingSchema>;

export const lastLine = (sha256: string): string => JSON.stringify({ sha256 });
