"use client";

import { useRouter } from "next/navigation";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from "react";
import { formatNumber } from "@/components/ui/counts";
import type { TypeSummary } from "@/lib/records/stored-type";
import type { Branch, TreeNode } from "@/lib/trees/branches";
import { MoveDialog } from "./move-dialog";
import { NodeLine } from "./node-line";
import { keyOfNode, type TreeRow } from "./tree-rows";
import { useTree } from "./use-tree";

/** Deeper levels are indented no further, so that a phone still has room for the name. */
const DEEPEST_INDENT = 10;

const moreInWords = ({ position, siblings }: TreeRow): string =>
  position === 1 ? "Loading…" : `Show more (${formatNumber(siblings - position + 1)} left)`;

/** The arrow keys move, open and close; Enter opens a record; Tab reaches the current line's buttons. */
export function RecordTree({ type, first, revision }: { type: TypeSummary; first: Branch; revision: number }): ReactNode {
  const router = useRouter();
  const frame = useRef<HTMLDivElement>(null);
  const { rows, isOpen, setOpen, loadMore } = useTree(type.id, first);
  const [focused, setFocused] = useState<string>();
  const [moving, setMoving] = useState<TreeNode>();
  const current = rows.find(({ key }) => key === focused) ?? rows[0];
  const focus = (index: number) => (frame.current?.children[index] as HTMLElement | undefined)?.focus();

  function showMore({ parent, position }: TreeRow, index: number) {
    if (position === 1) return;
    // This line gives way to what it loads.
    focus(index - 1);
    loadMore(parent);
  }

  function onKeyDown(event: KeyboardEvent, row: TreeRow, index: number) {
    const { node, parent } = row;
    const branch = node && node.children > 0 ? node : undefined;
    const toParent = () => parent !== undefined && focus(rows.findIndex(({ key }) => key === keyOfNode(parent)));
    const keys: Record<string, () => unknown> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => focus(index - 1),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      ArrowRight: () => branch && (isOpen(branch.id) ? focus(index + 1) : setOpen(branch.id, true)),
      ArrowLeft: () => (branch && isOpen(branch.id) ? setOpen(branch.id, false) : toParent()),
      Enter: () => (node ? router.push(node.href) : showMore(row, index)),
    };
    const isOnButton = event.target !== event.currentTarget && event.key === "Enter";
    if (!keys[event.key] || isOnButton || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    keys[event.key]!();
  }

  function onClick(event: MouseEvent, row: TreeRow, index: number) {
    if ((event.target as Element).closest("a, button")) return;
    if (row.node) setOpen(row.node.id, !isOpen(row.node.id));
    else showMore(row, index);
  }

  return (
    <>
      <div ref={frame} role="tree" aria-label={type.plural} className="rounded-lg border bg-surface p-1.5">
        {rows.map((row, index) => (
          <div
            key={row.key}
            role="treeitem"
            aria-level={row.level}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.node && row.node.children > 0 ? isOpen(row.node.id) : undefined}
            aria-selected={row === current}
            tabIndex={row === current ? 0 : -1}
            onFocus={() => setFocused(row.key)}
            onKeyDown={(event) => onKeyDown(event, row, index)}
            onClick={(event) => onClick(event, row, index)}
            style={{ paddingLeft: `${Math.min(row.level - 1, DEEPEST_INDENT) * 1.25}rem` }}
            className="group flex min-h-8 cursor-default items-center gap-0.5 rounded-md pr-0.5 -outline-offset-2 hover:bg-subtle"
          >
            {row.node ? (
              <NodeLine node={row.node} open={isOpen(row.node.id)} current={row === current} onMove={() => setMoving(row.node)} />
            ) : (
              <span className="cursor-pointer pl-6.5 text-muted">{moreInWords(row)}</span>
            )}
          </div>
        ))}
      </div>
      {moving && (
        <MoveDialog
          type={type.id}
          node={moving}
          startedFrom={revision}
          onMoved={(parent) => setOpen(parent, true)}
          onClose={() => setMoving(undefined)}
        />
      )}
    </>
  );
}
