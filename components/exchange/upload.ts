import type { UploadEvent } from "@/lib/guard/guard-upload";
import { limitInWords, LIMITS } from "@/lib/limits";
import { withParameters } from "@/lib/links";
import type { Failure, Outcome } from "@/lib/outcome";

/** What is going on. Only the upload knows how far it is. */
export interface Activity {
  label: string;
  value?: number;
  max?: number;
}

const failure = (code: Failure["code"], message: string): Failure => ({ ok: false, code, message, problems: [] });

const NO_ANSWER = "Ambit did not answer. Check your connection; if the file was saved again meanwhile, choose it again.";

/** Sends a file to a route made by `guardUpload`. `fetch` cannot report the progress of an upload. */
export function upload<Result>(
  path: string,
  file: File,
  input: object,
  onActivity: (activity: Activity) => void,
  signal?: AbortSignal,
): Promise<Outcome<Result>> {
  if (file.size > LIMITS.tableBytes)
    return Promise.resolve(
      failure("too-large", `The file is larger than ${limitInWords("tableBytes")}. Split it into smaller files.`),
    );
  const request = new XMLHttpRequest();
  function lastEvent(): UploadEvent<Result> | undefined {
    const line = request.responseText.split("\n").at(-2);
    return line && request.getResponseHeader("Content-Type")?.includes("ndjson") ? JSON.parse(line) : undefined;
  }
  onActivity({ label: "Uploading", value: 0, max: file.size });
  request.upload.onprogress = ({ loaded, total }) => onActivity({ label: "Uploading", value: loaded, max: total });
  request.upload.onload = () => onActivity({ label: "Reading the file" });
  request.onprogress = () => {
    const event = lastEvent();
    if (event && "phase" in event) onActivity({ label: event.phase });
  };
  signal?.addEventListener("abort", () => request.abort());
  return new Promise((resolve) => {
    request.onloadend = () => {
      const event = lastEvent();
      if (event && "ok" in event) resolve(event);
      else if (request.status === 413) resolve(failure("too-large", "A proxy in front of Ambit refused a file of this size."));
      else resolve(failure("fault", NO_ANSWER));
    };
    request.open("POST", withParameters(path, { name: file.name, input: JSON.stringify(input) }));
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.send(file);
  });
}
