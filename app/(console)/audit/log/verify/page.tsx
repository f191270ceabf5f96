import { guardPage } from "@/app/guard-page";
import { VerificationView } from "@/components/log/verification-view";
import { showVerification } from "@/lib/log/show-verification";

export default guardPage(showVerification.show, (page) => <VerificationView {...page} />);
