import { guardPage } from "@/app/guard-page";
import { ParametersForm } from "@/components/settings/parameters-form";
import { ParametersView } from "@/components/settings/parameters-view";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { showParameters } from "@/lib/settings/show-parameters";

export default guardPage(showParameters, (shown) => (
  <>
    <PageHeader
      title="Parameters"
      description="Where permissions are enforced, and what holds without one. A change counts at once."
    />
    {shown.open.length > 0 && (
      <Notice tone="warning" title="These settings give access without any permission">
        <ul className="list-disc space-y-0.5 pl-4">
          {shown.open.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </Notice>
    )}
    {shown.mayChange ? <ParametersForm {...shown} /> : <ParametersView {...shown} />}
  </>
));
