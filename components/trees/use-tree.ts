import { useEffect, useEffectEvent, useState } from "react";
import { toast } from "sonner";
import { listBranch } from "@/app/actions/trees";
import { callAction } from "@/components/ui/call-action";
import type { Outcome } from "@/lib/outcome";
import type { Branch, TreeNode } from "@/lib/trees/branches";
import { treeRows, type TreeRow } from "./tree-rows";

export interface Tree {
  rows: TreeRow[];
  isOpen(id: string): boolean;
  setOpen(id: string, open: boolean): void;
  loadMore(parent: string | undefined): void;
}

/** A branch's nodes take the place of what was known of them, so one that has moved is never shown twice. */
function merged(known: readonly TreeNode[], more: readonly TreeNode[]): TreeNode[] {
  const ids = new Set(more.map(({ id }) => id));
  return [...known.filter(({ id }) => !ids.has(id)), ...more];
}

/** Loads a branch when it is opened. When the page brings a newer tree, the open branches stay open and are loaded again. */
export function useTree(type: string, first: Branch): Tree {
  const [loaded, setLoaded] = useState({ first, nodes: first.nodes, counts: new Map<string | undefined, number>() });
  const [chosen, setChosen] = useState(new Map<string, boolean>());
  if (loaded.first !== first) setLoaded({ first, nodes: first.nodes, counts: new Map() });

  const childrenOf = (parent: string | undefined): number => loaded.nodes.filter((node) => node.parent === parent).length;
  const openAtFirst = new Set(first.nodes.map(({ parent }) => parent));
  const isOpen = (id: string): boolean => chosen.get(id) ?? openAtFirst.has(id);
  const setOpen = (id: string, open: boolean): void => setChosen((known) => new Map(known).set(id, open));

  function receive(parent: string | undefined, outcome: Outcome<Branch>): void {
    if (!outcome.ok) {
      if (parent !== undefined) setOpen(parent, false);
      return void toast.error(outcome.message);
    }
    const { nodes, total } = outcome.result;
    setLoaded((known) =>
      known.first === first
        ? { first, nodes: merged(known.nodes, nodes), counts: new Map(known.counts).set(parent, total) }
        : known,
    );
  }

  const loadMore = (parent: string | undefined): void =>
    void callAction(() => listBranch({ type, parent, offset: childrenOf(parent) })).then((outcome) => receive(parent, outcome));

  const counted = loaded.nodes.map((node) => ({ ...node, children: loaded.counts.get(node.id) ?? node.children }));
  const rows = treeRows(counted, loaded.counts.get(undefined) ?? first.total, isOpen);
  const awaited = rows.find(({ node, position }) => !node && position === 1)?.parent;
  const loadAwaited = useEffectEvent(() => awaited !== undefined && loadMore(awaited));
  useEffect(() => void loadAwaited(), [awaited, first]);

  return { rows, isOpen, setOpen, loadMore };
}
