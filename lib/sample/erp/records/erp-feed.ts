import type { Written } from "@/lib/bundle/bundle";
import { countInWords } from "@/lib/engine/labels";
import { FIRST_DAY, type Calendar } from "../../calendar";
import { Random } from "../../random";
import { importing, type Step } from "../../step";
import { ERP_FEED } from "../actors";
import { MERGER, SITES } from "../company";
import type { Member } from "../staff/member";
import { Books, type SampleRecord, type Values } from "./books";
import { addDetails } from "./details";
import { addMasterData } from "./master-data";
import { addProductionOrder, addProductionSchedule } from "./production";
import { addContractedProject, addHours } from "./projects";
import { addPurchaseContract, addPurchaseOrder, addRequestForQuotation, addRequisition } from "./purchasing";
import { addManualInvoice, addOffer, addSalesContract, addSalesOrder } from "./sales";
import { STATUSES } from "./vocabulary";

const MONTH = 30;
const MONTHS = 18;

/** How often each thing happens at a site in a month. */
const BUSINESS: [add: (books: Books) => void, times: number][] = [
  [addPurchaseOrder, 9],
  [addRequisition, 1.8],
  [addRequestForQuotation, 0.8],
  [addPurchaseContract, 0.5],
  [addSalesOrder, 6],
  [addOffer, 2.4],
  [addSalesContract, 0.4],
  [addManualInvoice, 0.6],
  [addContractedProject, 0.4],
  [addHours, 3],
  [addProductionOrder, 3],
  [addProductionSchedule, 0.7],
];

const asSent = (record: SampleRecord): Written => ({
  ...record,
  fields: Object.fromEntries(Object.entries(record.fields).filter(([, value]) => value !== undefined)),
});

/** Changes a record in the books, and gives what the feed sends for it. */
function amend(record: SampleRecord, fields: Values): Written {
  Object.assign(record.fields, fields);
  return { type: record.type, id: record.id, fields };
}

const settledStatus = ({ type }: SampleRecord): string | undefined => STATUSES[type.replace("erp.", "")]?.[1];

/** The records that some work adds to the books. */
const addedBy = (sites: readonly Books[], work: (books: Books) => void): SampleRecord[] =>
  sites.flatMap((books) => {
    const known = books.records.length;
    work(books);
    return books.records.slice(known);
  });

function tradeUntil(books: Books, end: number): void {
  for (books.day = end - MONTH; books.day < end; books.day++)
    for (const [add, times] of BUSINESS) if (books.random.chance(times / MONTH)) add(books);
  if (end === 0) addDetails(books);
}

/** Settled documents stay with the closed office. All else goes to the one that takes over. */
function mergeOffices(calendar: Calendar, sites: readonly Books[]): Step {
  const records = sites
    .flatMap((books) => books.records)
    .filter((record) => record.fields.purchaseOffice === MERGER.closed)
    .filter((record) => !settledStatus(record) || record.fields.status !== settledStatus(record))
    .map((record) => amend(record, { purchaseOffice: MERGER.into }));
  const summary = `Moved ${records.length} suppliers, items and open documents from Purchasing Duisburg to Purchasing Kassel`;
  return importing(calendar.at(MERGER.on, "06:30"), ERP_FEED, summary, { mode: "merge", records });
}

/** The master data, then each month's documents. Each delivery also settles those of the month before. */
export function erpFeed(calendar: Calendar, staff: readonly Member[]): Step[] {
  const sites = SITES.map((site) => new Books(site, new Random(Number(site.company)), calendar, staff, FIRST_DAY));
  const masters = addedBy(sites, (books) => [addMasterData, addContractedProject].forEach((add) => add(books)));
  const loaded = `Imported ${countInWords(masters.length, "record")}: partners, items, plants, accounts and running projects`;
  const steps = [importing(calendar.at(FIRST_DAY, "11:00"), ERP_FEED, loaded, { records: masters.map(asSent) })];

  let open: SampleRecord[] = [];
  for (let end = MONTH * (1 - MONTHS); end <= 0; end += MONTH) {
    const settled = open.map((record) => amend(record, { status: settledStatus(record) }));
    const added = addedBy(sites, (books) => tradeUntil(books, end));
    const summary = `Imported ${countInWords(added.length, "new record")}${settled.length ? ` and ${settled.length} changes of status` : ""}`;
    steps.push(
      importing(calendar.at(end, "05:00"), ERP_FEED, summary, { mode: "merge", records: [...added.map(asSent), ...settled] }),
    );
    open = added.filter(settledStatus);
    if (end === MERGER.on) steps.push(mergeOffices(calendar, sites));
  }
  return steps;
}
