/** A place where the log is not as it was written, or the data is not as the log says. */
export interface Fault {
  /** The number of the entry that is wrong, missing or contradicted. */
  entry: number;
  kind: "edited" | "removed" | "head" | "revision" | "rows";
  message: string;
}
