import type { Asker } from "../asker";
import { all, because, not, type Condition } from "../condition";
import type { RecordType, World } from "../model";
import { entryOf } from "../text";
import type { Access } from "./accesses";
import { lists, weigh, type PlacedEntry } from "./entries";
import { isOwnedBy } from "./fields";
import { ruleKey, type AccessRule, type RuleSubject } from "./model";

/** What a request may say about its action. */
export const ATTRIBUTE = "action.attribute";
export const SIGNATURE = "action.signature";
export const GRANTED = "action.accesses";

export const sent = ({ request }: Asker, name: string): string[] => (entryOf(request, name) ?? []).filter(Boolean);

export const rulesOn = (world: World, on: RuleSubject): AccessRule[] =>
  [...world.accessRules.values()].filter((rule) => rule.on === on);

/** The records on which a rule gives a person an access. Neither masks nor grants count here. */
export function inRule(asker: Asker, type: RecordType, rule: AccessRule, access: Access): Condition {
  const entries = rule.entries.flatMap((entry, index): PlacedEntry[] =>
    lists(entry, access) ? [{ entry, where: true, origin: { kind: "rule-entry", access, rule, entry: index } }] : [],
  );
  const { given, revoked } = weigh(asker, type, entries, isOwnedBy(asker.person.id, type));
  return because({ kind: "access-rule", access, rule }, all([not(revoked), given]));
}

/** The rules of the attributes that the request names. An attribute without a rule is not narrowed. */
export const inAttributeRules = (asker: Asker, type: RecordType, access: Access): Condition[] =>
  sent(asker, ATTRIBUTE).flatMap((name) => {
    const rule = asker.world.accessRules.get(ruleKey("attribute", name));
    return rule ? [inRule(asker, type, rule, access)] : [];
  });
