import { ruleKey, type AccessRule } from "@/lib/engine/lifecycles/model";
import { toSegment, withParameters } from "@/lib/links";

/** With `at`, each opens as it was applied then. */

export const lifecycleHref = (id: string, asked: { state?: string; at?: string } = {}): string =>
  withParameters(`/lifecycles/${toSegment(id)}`, asked);

export const maskHref = (person: string, at?: string): string => withParameters(`/masks/${toSegment(person)}`, { at });

export const accessRuleHref = ({ on, name }: Pick<AccessRule, "on" | "name">, at?: string): string =>
  withParameters(`/access-rules/${toSegment(ruleKey(on, name))}`, { at });
