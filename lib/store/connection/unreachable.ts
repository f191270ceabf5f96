const BRAND = Symbol.for("ambit.unreachable");

/**
 * The database refused a connection, or one was lost or fell silent. It is no refusal: nothing was decided, and a write whose
 * commit was under way may have been stored. It has no `code`, as Prisma would then replace it with an error of its own.
 */
export class DatabaseUnreachable extends Error {
  readonly [BRAND] = true;

  constructor(cause: Error) {
    // A host with several addresses fails with a code and no message.
    super(`The database cannot be reached: ${cause.message || (cause as NodeJS.ErrnoException).code}.`, { cause });
  }

  /** Pages and routes are bundled apart yet share one store, so `instanceof` goes by a brand. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}
