/** The folder that holds Ambit's package.json. The code is bundled, so its own location does not tell. */
export function home(): string {
  return process.env.AMBIT_HOME ?? process.cwd();
}
