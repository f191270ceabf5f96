import { useStored } from "@/components/ui/use-stored";

/** Which sidebar groups this browser's user has folded or unfolded, by label, and a way to do so. */
export function useFoldedGroups(): [chosen: Map<string, boolean>, choose: (label: string, folded: boolean) => void] {
  const [stored, store] = useStored("localStorage", "ambit-folded");
  const lines = stored.split("\n").filter(Boolean);
  const chosen = new Map(lines.map((line) => [line.replace(/^\+/, ""), !line.startsWith("+")]));
  const choose = (label: string, folded: boolean): void =>
    store([...new Map(chosen).set(label, folded)].map(([each, isFolded]) => (isFolded ? each : `+${each}`)).join("\n"));
  return [chosen, choose];
}
