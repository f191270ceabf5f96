import { describeError, inWords } from "./describe-error";
import { hideSecrets } from "./hide-secrets";

export const LEVELS = ["debug", "info", "warn", "error"] as const;

export type Level = (typeof LEVELS)[number];

/** `error` takes whatever was thrown. Other values are flat, so that no request or row is logged whole by mistake. */
export type Fields = { error?: unknown } | Record<string, string | number | boolean | Error | undefined>;

/** Where the lines go while the server runs. */
export interface Sink {
  takes(level: Level): boolean;
  write(level: Level, message: string, fields: object): void;
}

const SINK = Symbol.for("ambit.log");

/** It hangs on the global object because the console and the command line are bundled apart. */
const shared = globalThis as { [SINK]?: Sink };

export const currentSink = (): Sink | undefined => shared[SINK];

export const setSink = (sink: Sink | undefined): void => void (shared[SINK] = sink);

const at =
  (level: Level) =>
  (message: string, { error, ...fields }: Fields = {}): void => {
    const sink = currentSink();
    if (sink ? !sink.takes(level) : level === "debug") return;
    const described = error === undefined ? undefined : describeError(error);
    if (!sink) return console.error([hideSecrets(message), ...(described ? [inWords(described)] : [])].join("\n"));
    const safe = Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === "object" ? describeError(value) : typeof value === "string" ? hideSecrets(value) : value,
    ]);
    sink.write(level, hideSecrets(message), { ...Object.fromEntries(safe), error: described });
  };

/**
 * The operator's log on standard error, with secrets hidden: `log.error("A mail was not sent", { to, error })`.
 * Outside the server it prints the message and the error as plain text. The audit log is in lib/log.
 */
export const log: Record<Level, (message: string, fields?: Fields) => void> = {
  debug: at("debug"),
  info: at("info"),
  warn: at("warn"),
  error: at("error"),
};
