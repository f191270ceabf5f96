/** The export of what the page shows. The path's own parameters win over the page's. */
export function exportHref(exportPath: string, current: URLSearchParams, format: "csv" | "xlsx"): string {
  const [path, ...rest] = exportPath.split("?");
  const own = new URLSearchParams(rest.join("?"));
  const params = new URLSearchParams([...own, ...[...current].filter(([name]) => !own.has(name))]);
  params.set("format", format);
  return `${path}?${params}`;
}
