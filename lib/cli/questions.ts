import type { Command } from "commander";
import type { UseCase } from "@/lib/guard/use-case";
import { checkAccess } from "@/lib/questions/check-access";
import { findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
import { findUnknowns } from "@/lib/questions/find-unknowns";
import type { Found, Moment } from "@/lib/questions/question";
import { EXIT, print, printJson, tell } from "./output";
import { reasonLines } from "./reason-lines";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

interface Options extends DataOption {
  at?: string;
  explain?: boolean;
  json?: boolean;
}

const addQuestion = (program: Command, usage: string, description: string): Command =>
  addCommand(program, usage, description)
    .option("--at <time>", "a date or an instant, such as 2026-03-31 or 2026-03-31T14:30:00Z (default: now)")
    .option("--explain", "give the reasons")
    .option("--json", "answer in JSON");

function tellForecast({ forecast }: Moment): void {
  if (forecast) tell(["This is a forecast from today's facts and applied policy."]);
}

/** An unknown name is denied like anything else, but at a keyboard it is most likely a typing error. */
const ask = <Result>(options: Options, question: object, useCase: UseCase<Result>, input: object): Promise<Result> =>
  withInstallation(options, async (caller) => {
    tell(await findUnknowns(caller, question));
    return useCase(caller, input);
  });

async function runCheck(person: string, action: string, type: string, id: string, options: Options): Promise<void> {
  const question = { person, action, type, id, at: options.at, explain: options.explain };
  const { allowed, reasons, verdict, closest, moment } = (
    await ask(options, question, checkAccess, { questions: [question] })
  )[0]!;
  process.exitCode = allowed ? EXIT.done : EXIT.deniedOrFailed;
  if (options.json) return printJson({ decision: allowed, ...moment, reasons, verdict, closest });
  tellForecast(moment);
  print([
    allowed ? "allowed" : "denied",
    ...(verdict === "nothing-allows" ? ["  Nothing allows it."] : []),
    ...reasonLines(reasons),
    ...(closest ?? []).map(({ text }) => `  Came close: ${text}`),
  ]);
}

async function runSearch(useCase: UseCase<Found>, parts: object, type: string, options: Options): Promise<void> {
  const question = { ...parts, at: options.at, explain: options.explain };
  const { ids, reasons, moment } = await ask(options, question, useCase, question);
  if (options.json) return printJson({ results: ids.map((id) => ({ type, id, reasons: reasons?.get(id) })), ...moment });
  tellForecast(moment);
  print(ids.flatMap((id) => [id, ...reasonLines(reasons?.get(id))]));
}

export function addQuestionCommands(program: Command): void {
  addQuestion(program, "check <person> <action> <type> <id>", "say whether a person may perform an action on a record").action(
    runCheck,
  );
  addQuestion(program, "list <person> <action> <type>", "list the records on which a person may perform an action").action(
    (person: string, action: string, type: string, options: Options) =>
      runSearch(findAllowedRecords, { person, action, type }, type, options),
  );
  addQuestion(program, "who <action> <type> <id>", "list the people who may perform an action on a record").action(
    (action: string, type: string, id: string, options: Options) =>
      runSearch(findAllowedPeople, { action, type, id }, "user", options),
  );
}
