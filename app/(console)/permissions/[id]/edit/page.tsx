import { guardPage } from "@/app/guard-page";
import { breadcrumbsTo } from "@/components/permissions/breadcrumbs";
import { PermissionEditor } from "@/components/permissions/permission-editor";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { VersionActions } from "@/components/versions/version-actions";
import { openPermission } from "@/lib/permissions/open-editor";

export default guardPage(openPermission, ({ editor, info, versions }) => {
  const { id } = editor.form;
  return (
    <>
      <PageHeader breadcrumbs={breadcrumbsTo(id, info.version)} title={`Edit ${id}, version ${info.version}`} />
      {info.can.edit ? (
        <PermissionEditor key={info.version} {...editor} />
      ) : (
        <Notice
          title={`Version ${info.version} cannot be edited`}
          action={<VersionActions name={`permission ${id}`} version={info} versions={versions} mayUpdate />}
        >
          {info.pending?.change === "removed"
            ? "Its deletion is pending. Discard that change to edit it."
            : info.can.copy
              ? "It is applied, so only its end and expiry can change. Make a new version for anything else."
              : "An assigned rule that has expired is read-only."}
        </Notice>
      )}
    </>
  );
});
