import { forbiddenBy, readPerson, type Asker } from "../asker";
import { cached } from "../cached";
import { all, any, because, isAmong, isBlank, not, related, type Condition } from "../condition";
import { LEVELS, type Level, type RecordType, type World } from "../model";
import { pathOf } from "../path";
import { entryOf } from "../text";
import { processSettings, readSetting, settingsOf } from "../world";
import { administrationOf, holdingsOf } from "./holdings";
import { coversType, inCompanies, readerOf, ruleCondition, type Reader } from "./rules";

export const reaches = (level: Level, needed: Level): boolean => LEVELS.indexOf(level) >= LEVELS.indexOf(needed);

const unenforcedCompanies = cached((companies: World["companies"]) =>
  [...companies.values()].filter((company) => !company.enforced).map((company) => company.id),
);

/** No Permission wins; then the highest matching rule; and only without one, the default. */
function byRules(asker: Asker, type: RecordType, process: string, needed: Level, reader: Reader): Condition {
  const { world, person, day } = asker;
  const [forbidding, enough, lower]: [Condition[], Condition[], Condition[]] = [[], [], []];
  for (const { permission, authorization } of holdingsOf(world, { person: person.id }, day)) {
    if (!coversType(world, permission, type)) continue;
    const company = inCompanies(world, permission.companies, reader.company);
    const own = (attribute: string): readonly string[] => {
      const path = entryOf(world.processes.get(permission.process)?.own, attribute);
      if (!path) throw new Error(`"${attribute}" cannot be the employee's own.`);
      return readPerson(asker, path);
    };
    permission.rules.forEach((rule, index) => {
      if (!rule.active) return;
      const matches = all([company, ruleCondition(rule, reader, own)]);
      const bucket = rule.level === "none" ? forbidding : reaches(rule.level, needed) ? enough : lower;
      bucket.push(because({ kind: "rule", permission, rule: index, authorization }, matches));
    });
  }
  const level = processSettings(world, process).default;
  const byDefault = reaches(level, needed) ? [because({ kind: "default", process, level }, not(any([...enough, ...lower])))] : [];
  return all([not(any(forbidding)), any([...enough, ...byDefault])]);
}

function ownLevel(asker: Asker, type: RecordType, needed: Level, reader?: Reader): Condition {
  const { world, person, day } = asker;
  if (!person.employee) return forbiddenBy({ kind: "not-employee" });
  const line = administrationOf(world, person.id, day);
  if (line?.access === "none") return forbiddenBy({ kind: "administration", line });
  if (line) return because({ kind: "administration", line }, true);
  if (!settingsOf(world).enabled) return because({ kind: "switched-off" }, true);
  if (!type.process) return because({ kind: "no-process" }, true);
  if (!processSettings(world, type.process).enabled) return because({ kind: "switched-off", process: type.process }, true);

  reader ??= readerOf(world, type);
  const rules = byRules(asker, type, type.process, needed, reader);
  const unenforced = unenforcedCompanies(world.companies);
  if (unenforced.length === 0) return rules;
  const open = isAmong([reader.company], unenforced);
  return any([because({ kind: "unenforced" }, open), all([not(open), rules])]);
}

/** The followed record's level, with one attribute read from the follower where it has a value. */
function overriddenLevel(asker: Asker, type: RecordType, followed: RecordType, needed: Level, plain: Condition): Condition {
  const { attribute, field } = type.overrides!;
  const path = (text: string): ReturnType<typeof pathOf> => pathOf(asker.world, type.id, text);
  const reader: Reader = {
    company: path(`${type.follows}.company`),
    attribute: (name) =>
      name === attribute ? [path(field)] : entryOf(followed.attributes, name)?.map((text) => path(`${type.follows}.${text}`)),
  };
  const withoutOwn = isBlank([path(field)]);
  const hasFollowed = related("some", type.follows!, followed.id, true);
  return any([all([withoutOwn, plain]), all([not(withoutOwn), hasFollowed, ownLevel(asker, followed, needed, reader)])]);
}

/** The records of a type on which the person's level is `needed` or higher. */
export function hasLevel(asker: Asker, type: RecordType, needed: Level, { creating = false } = {}): Condition {
  if (needed === "none") return true;
  if (!type.follows) return ownLevel(asker, type, needed);
  const { refers = "", many } = entryOf(type.fields, type.follows) ?? {};
  const followed = asker.world.types.get(refers);
  if (!followed) throw new Error(`${type.id} follows "${type.follows}", which is not a reference.`);
  const onFollowed = hasLevel(asker, followed, needed);
  // With several records to follow, the lowest level counts, so that No Permission still wins.
  if (many) return all([related("some", type.follows, refers, true), related("every", type.follows, refers, onFollowed)]);
  const plain = related("some", type.follows, refers, onFollowed);
  // Only a type with a process has rules to read differently.
  const overridden = !creating && followed.process && type.overrides && readSetting(asker.world, type.overrides.setting) === true;
  return overridden ? overriddenLevel(asker, type, followed, needed, plain) : plain;
}
