import { answerMetadata, showMetadata } from "@/lib/api/authzen-metadata";
import { guardRoute } from "@/lib/guard/guard-route";

export const GET = guardRoute(showMetadata, answerMetadata, { keyless: true });
