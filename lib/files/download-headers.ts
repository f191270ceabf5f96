const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  json: "application/json; charset=utf-8",
  yaml: "application/yaml; charset=utf-8",
};

const MAX_NAME_LENGTH = 100;

/** Response headers that make a browser save a file. `fileName` may be any text; the format's extension is added. */
export function downloadHeaders(fileName: string, format: keyof typeof CONTENT_TYPES): Record<string, string> {
  const stem = fileName
    .normalize("NFC")
    .replace(new RegExp(`\\.${format}$`, "i"), "")
    .slice(0, MAX_NAME_LENGTH)
    .replace(/[\p{C}\s"*/:<>?\\|]+/gu, " ")
    .replace(/^[. ]+|[. ]+$/g, "");
  const name = `${stem || "export"}.${format}`;
  const ascii = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w .()-]/g, "_");
  const encoded = encodeURIComponent(name).replace(/['()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  return {
    "Content-Type": CONTENT_TYPES[format],
    "Content-Disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`,
    "X-Content-Type-Options": "nosniff",
  };
}
