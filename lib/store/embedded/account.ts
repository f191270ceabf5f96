import { spawnSync } from "node:child_process";
import { existsSync, lchownSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/refusal";

interface Owner {
  uid: number;
  gid: number;
}

/** How to run PostgreSQL, which refuses to run as root. */
export interface Account {
  /** A command that runs the one after it as this account. */
  wrapper: string[];
  /** Whom to spawn as. */
  user?: Owner;
  /** Who must own the files, if we have to hand them over. */
  owner?: Owner;
}

const NOBODY: Owner = { uid: 65534, gid: 65534 };
const AS_NOBODY_IN_A_NAMESPACE = ["unshare", "--user", `--map-user=${NOBODY.uid}`, `--map-group=${NOBODY.gid}`];

/** initdb refuses a user id that has no name, as is common in containers. */
const isNameless = (uid: number) => spawnSync("id", ["-un", String(uid)]).status === 1;

/** Whoever owns the data already, so that one command under sudo does not take it from them. */
function unprivilegedOwner(cluster: string): Owner {
  const owned = [cluster, path.dirname(cluster)].filter(existsSync).map((folder) => statSync(folder));
  const kept = owned.find(({ uid }) => uid !== 0 && (existsSync(cluster) || !isNameless(uid)));
  if (kept) return { uid: kept.uid, gid: kept.gid };
  const id = (flag: string) => Number(spawnSync("id", [flag, "postgres"], { encoding: "utf8" }).stdout);
  const uid = id("-u");
  return uid ? { uid, gid: id("-g") } : NOBODY;
}

/** From the least privilege to the most. All but the first can pass through a closed folder such as /root. */
function candidates(owner: Owner): Account[] {
  const keeping = (capability: string): Account => ({
    owner,
    wrapper: [
      "setpriv",
      `--reuid=${owner.uid}`,
      `--regid=${owner.gid}`,
      "--clear-groups",
      "--no-new-privs",
      // Without this, access(2) ignores the capability and PostgreSQL cannot find its own program.
      "--securebits=+no_setuid_fixup",
      `--inh-caps=-all,+${capability}`,
      `--ambient-caps=+${capability}`,
    ],
  });
  return [
    { owner, user: owner, wrapper: [] },
    keeping("dac_read_search"),
    // Containers usually have this capability, and neither the one above nor user namespaces.
    keeping("dac_override"),
    { owner: { uid: 0, gid: 0 }, wrapper: AS_NOBODY_IN_A_NAMESPACE },
  ];
}

/** The program and arguments that run a command as the account. */
export function commandAs({ wrapper }: Account, program: string, args: string[]): [string, string[]] {
  const [first, ...rest] = wrapper;
  return first ? [first, [...rest, program, ...args]] : [program, args];
}

/** Ourselves; or, for root, the least privileged account that can reach both the program and the cluster. */
export function chooseAccount(program: string, cluster: string): Account {
  const folder = path.dirname(cluster);
  const probe = ["-c", 'test -x "$0" && cd "$1"', program, folder];
  const works = (account: Account) =>
    spawnSync(...commandAs(account, "/bin/sh", probe), { ...account.user, cwd: "/" }).status === 0;

  const uid = process.getuid!();
  if (uid !== 0) {
    const named = { wrapper: AS_NOBODY_IN_A_NAMESPACE };
    return !existsSync(cluster) && isNameless(uid) && works(named) ? named : { wrapper: [] };
  }
  const account = candidates(unprivilegedOwner(cluster)).find(works);
  if (account) return account;
  throw new Refusal(
    "invalid",
    `PostgreSQL does not run as root, and no other user can reach both ${program} and ${folder}. ` +
      "Run Ambit as an ordinary user, move it and its data to folders that others may enter, or set DATABASE_URL.",
  );
}

/** Gives a folder of ours, and all in it, to the account. The folder goes last, so an interrupted run is taken up again. */
export function handOver(folder: string, { owner }: Account): void {
  if (!owner || statSync(folder).uid === owner.uid) return;
  for (const name of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(path.join(folder, name), owner.uid, owner.gid);
  }
}
