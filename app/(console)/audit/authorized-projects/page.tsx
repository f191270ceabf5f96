import { guardPage } from "@/app/guard-page";
import { DocumentPermissions } from "@/components/audit/document-permissions";
import { documentPermissions } from "@/lib/audit/list-document-permissions";

export default guardPage(
  documentPermissions.show,
  (report) => <DocumentPermissions report={report} path="/audit/authorized-projects" />,
  { selection: "projects" },
);
