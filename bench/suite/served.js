import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const AMBIT = fileURLToPath(new URL("../../bin/ambit.js", import.meta.url));

/** The standard output of a command. */
export const ambit = (data, ...args) =>
  execFileSync(process.execPath, [AMBIT, ...args, "--data", data], { encoding: "utf8", stdio: "pipe" }).trim();

/** Does some work while a real `ambit serve` runs on the installation in a folder. */
export async function whileServing(data, work) {
  const server = spawn(process.execPath, [AMBIT, "serve", "--port", "0", "--data", data], { stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(server, "exit");
  let output = "";
  try {
    const url = await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          const ready = /^Ambit is ready at (\S+)\n/m.exec((output = output.slice(-10_000) + text));
          if (ready) resolve(ready[1]);
        });
      }
      ended.then(() => reject(new Error(`The server ended: ${output}`)));
    });
    return await work({ url, pid: server.pid });
  } finally {
    server.kill();
    await ended;
  }
}
