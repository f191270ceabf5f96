/** It hangs on the global object because the command line and the console are bundled apart. */
const MOVES = ((globalThis as Record<symbol, Map<string, string>>)[Symbol.for("ambit.moves")] ??= new Map());

/** For an embedded server that has come back on another port, because its own was taken meanwhile. */
export const noteMove = (firstUrl: string, url: string): void => void MOVES.set(firstUrl, url);

export const currentUrl = (firstUrl: string): string => MOVES.get(firstUrl) ?? firstUrl;
