import { indexBy } from "@/lib/engine/cached";
import type { TreeNode } from "@/lib/trees/branches";

/** One line of a tree as it is shown: a node, or the offer to load more of a branch. */
export interface TreeRow {
  key: string;
  level: number;
  parent?: string;
  node?: TreeNode;
  position: number;
  siblings: number;
}

export const keyOfNode = (id: string): string => `node ${id}`;

/** The loaded nodes whose ancestors are all open, in reading order. */
export function treeRows(nodes: readonly TreeNode[], roots: number, isOpen: (id: string) => boolean): TreeRow[] {
  const byParent = indexBy(nodes, ({ parent = "" }) => [parent]);
  function branch(parent: string | undefined, siblings: number, level: number): TreeRow[] {
    const loaded = byParent.get(parent ?? "") ?? [];
    const rows = loaded.flatMap((node, index) => [
      { key: keyOfNode(node.id), level, parent, node, position: index + 1, siblings },
      ...(isOpen(node.id) ? branch(node.id, node.children, level + 1) : []),
    ]);
    const more = { key: `more ${parent ?? ""}`, level, parent, position: loaded.length + 1, siblings };
    return loaded.length < siblings ? [...rows, more] : rows;
  }
  return branch(undefined, roots, 1);
}
