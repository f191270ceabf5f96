import type { ReactNode } from "react";
import { Timeline } from "@/components/ui/timeline";
import { periodInWords } from "@/lib/engine/labels";
import type { VersionInfo } from "@/lib/versions/describe-versions";
import { versionHref } from "@/lib/versions/version-links";

function noteOn({ outlook, pending }: VersionInfo) {
  const sentences = [outlook, pending && `Pending change by ${pending.by}`].filter(Boolean);
  return sentences.length > 0 && <span className="text-xs">{sentences.join(". ")}</span>;
}

interface VersionTimelineProps {
  versions: readonly VersionInfo[];
  /** The number of the version on show. */
  current: number;
  /** Keeps the links at the time that the page is about. */
  at?: string;
}

export function VersionTimeline({ versions, current, at }: VersionTimelineProps): ReactNode {
  const items = versions.map((info) => ({
    title: `Version ${info.version}`,
    href: versionHref(info.target, info.version, at),
    date: periodInWords(info),
    badge: info.badge,
    note: noteOn(info),
    current: info.version === current,
  }));
  return <Timeline label="Versions" items={items} />;
}
