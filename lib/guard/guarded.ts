const GUARDED = Symbol.for("ambit.guarded");

/** Marks a page, action or route as made by the guard. A test goes through all of them and fails on one without the mark. */
export const markGuarded = <Handler extends object>(handler: Handler): Handler => Object.assign(handler, { [GUARDED]: true });

export const isGuarded = (handler: unknown): boolean => typeof handler === "function" && GUARDED in handler;
