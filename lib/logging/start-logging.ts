import { format, stripVTControlCharacters } from "node:util";
import pino from "pino";
import { type DescribedError, inWords } from "./describe-error";
import { type Level, log, setSink } from "./log";
import { requestIds } from "./log-requests";

type Output = Pick<NodeJS.WriteStream, "write" | "writableLength" | "on"> & { isTTY?: boolean };

/** If nobody reads the log, lines are dropped rather than held until memory runs out. */
const MOST_UNREAD_BYTES = 8_000_000;

/** Next.js and next-auth write to the console, and have no setting against it. */
const CONSOLE_LEVELS = { log: "debug", info: "debug", warn: "warn", error: "error" } as const;

function forTerminal(line: string): string {
  const { time, level, message, error, pid, hostname, requestId, ...fields } = JSON.parse(line);
  const heading = [time.slice(11, 19), level.padEnd(5), message, ...Object.entries(fields).map((field) => field.join("="))];
  const text = [heading.join(" "), ...(error ? [inWords(error as DescribedError)] : [])].join("\n");
  return `${text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "?")}\n`;
}

function captureConsole(): void {
  for (const [method, level] of Object.entries(CONSOLE_LEVELS)) {
    console[method as keyof typeof CONSOLE_LEVELS] = (...parts: unknown[]) => {
      const words = stripVTControlCharacters(format(...parts.filter((part) => typeof part !== "object")));
      const error = parts.find((part) => part instanceof Error) ?? parts.find((part) => typeof part === "object");
      log[level](words.replace(/^[\s⨯⚠✓]+/, "").trim() || "Something went wrong", { error });
    };
  }
}

/** From now on the log is lines of JSON, or of text on a terminal, and takes in what libraries write to the console. */
export function startLogging(level: Level, output: Output = process.stderr): void {
  // A log reader that has gone must not take the server with it.
  output.on("error", () => {});
  const logger = pino(
    {
      level,
      messageKey: "message",
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    { write: (line) => output.writableLength < MOST_UNREAD_BYTES && output.write(output.isTTY ? forTerminal(line) : line) },
  );
  setSink({
    takes: (wanted) => logger.isLevelEnabled(wanted),
    write: (wanted, message, fields) => logger[wanted]({ requestId: requestIds.getStore(), ...fields }, "%s", message),
  });
  captureConsole();
}
