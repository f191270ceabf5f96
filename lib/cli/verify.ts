import type { Command } from "commander";
import { z } from "zod";
import { HEAD_LABEL, keptHead } from "@/lib/log/head";
import { verificationInWords, verifyLog } from "@/lib/log/verify-log";
import { parse } from "@/lib/model/parse";
import { headInWords } from "@/lib/store/audit-log";
import { EXIT, print, printJson } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

const MOST_FAULTS = 50;

export function addVerifyCommand(program: Command): void {
  addCommand(program, "verify", "check the audit log's chain, and the data and its history against the log")
    .option("--head <number:hash>", "also check a head that was kept outside, as reports and this command print it")
    .option("--json", "print the result as JSON, with every fault")
    .action(async (options: DataOption & { head?: string; json?: boolean }) => {
      const { head: kept } = parse(z.object({ head: keptHead.optional() }), options);
      const verification = await withInstallation({ ...options, asFound: true }, ({ store }) => verifyLog(store, { kept }));
      const { faults, head } = verification;
      if (faults.length) process.exitCode = EXIT.deniedOrFailed;
      if (options.json) return printJson({ intact: faults.length === 0, ...verification });
      const [verdict, ...notes] = verificationInWords(verification);
      print([
        verdict,
        ...faults.slice(0, MOST_FAULTS).map(({ entry, message }) => `  At entry ${entry}: ${message}`),
        ...(faults.length > MOST_FAULTS ? [`  And ${(faults.length - MOST_FAULTS).toLocaleString("en")} more.`] : []),
        ...notes,
        ...(head && faults.length === 0 ? [`${HEAD_LABEL}: ${headInWords(head)}`] : []),
      ]);
    });
}
