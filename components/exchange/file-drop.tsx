import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { useHydrated } from "@/components/ui/use-hydrated";
import { limitInWords } from "@/lib/limits";

const sizeInWords = (bytes: number): string =>
  bytes < 2 ** 20 ? `${formatNumber(Math.ceil(bytes / 1024))} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;

interface FileDropProps {
  file?: File;
  takesBundle: boolean;
  onFile: (file: File) => void;
}

export function FileDrop({ file, takesBundle, onFile }: FileDropProps): ReactNode {
  const [isOver, setOver] = useState(false);
  const hydrated = useHydrated();
  return (
    <div
      className={clsx(
        "relative flex items-center gap-3 rounded-lg border border-dashed px-4 outline-primary has-focus-visible:outline-2",
        file ? "py-3" : "flex-col py-8 text-center",
        isOver ? "border-primary bg-accent-soft" : "border-line-strong bg-subtle hover:bg-hover",
      )}
    >
      <Icon name={file ? "records" : "import"} className="size-5 text-muted" />
      <div className="min-w-0">
        <p className="font-medium wrap-anywhere">{file ? file.name : "Choose a file, or drop it here"}</p>
        <p className="text-muted">
          {file
            ? `${sizeInWords(file.size)} · Choose or drop another`
            : `A table (CSV, TSV, XLSX) of up to ${limitInWords("tableBytes")}${takesBundle ? `, or a bundle (JSON, YAML) of up to ${limitInWords("bundleBytes")}` : ""}`}
        </p>
      </div>
      {/* It covers the frame, so the browser itself handles the click and the drop. */}
      <input
        type="file"
        aria-label="File to import"
        title=""
        accept={`.csv,.tsv,.txt,.xlsx${takesBundle ? ",.json,.yaml,.yml" : ""}`}
        disabled={!hydrated}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) onFile(chosen);
          // So that the same file can be chosen again once it is corrected.
          target.value = "";
        }}
      />
    </div>
  );
}
