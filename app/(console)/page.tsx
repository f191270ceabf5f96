import { guardPage } from "@/app/guard-page";
import { PageHeader } from "@/components/ui/page-header";
import { showAccount } from "@/lib/auth/account";

export default guardPage(showAccount, ({ name }) => <PageHeader title={name} />);
