import { officeId, ORDER, orderId, personId, STATUSES, upTo } from "./firm.js";
import { product } from "./product.js";

/** Of every 20 revisions: 6 add orders, 9 change orders, 3 hire, move or disable someone, and 2 change policy. */
const MIX = "acpcacrcacpcacrcapca";
const PERSONA_OFFICES = 4;

/** One bundle for each revision. Together they bring the firm to its full size. */
export function* historyOf(firm, revisions) {
  const random = new product.Random(1);
  const now = { ...firm.first };
  const teams = new Map(firm.bundle.groups.map(({ id, members }) => [id, members]));
  const versions = new Map();
  const team = (office, change) => {
    const id = `TEAM-${officeId(office)}`;
    return { id, members: teams.set(id, change(teams.get(id))).get(id) };
  };
  const offices = new Map();

  function addOrders(due) {
    const added = upTo(Math.max(1, due - now.orders)).map(() => firm.order(now.orders++));
    return { records: added.map(({ code, name, ...fields }) => ({ type: ORDER, id: code, name, fields })) };
  }

  /** One in ten goes to the company's next office, which changes who may see it. */
  function changeOrders(step) {
    const records = [...new Set(upTo(20).map(() => random.between(0, now.orders - 1)))].map((index) => {
      const next = (Number(firm.order(index).purchaseOffice.slice(1)) + 8) % firm.offices;
      const fields = {
        status: random.pick(STATUSES),
        amount: `${step}.50`,
        ...(random.chance(0.1) && { purchaseOffice: officeId(next) }),
      };
      return { type: ORDER, id: orderId(index), fields };
    });
    return { mode: "merge", records };
  }

  function changeStaff(due, step) {
    if (now.people < due) {
      const hired = upTo(due - now.people).map(() => now.people++);
      const groups = hired.map((index) => team(index % firm.offices, (members) => [...members, personId(index)]));
      return { people: hired.map((index) => firm.person(index)), groups };
    }
    const index = random.between(10, now.people - 1);
    const [id, from] = [personId(index), offices.get(index) ?? index % firm.offices];
    if (random.chance(0.1)) return { mode: "merge", people: [{ id, disabled: true, fields: { leavingNote: `L${step}` } }] };
    const to = (from + 8) % firm.offices;
    offices.set(index, to);
    const groups = [team(from, (members) => members.filter((each) => each !== id)), team(to, (members) => [...members, id])];
    return { mode: "merge", people: [{ id, department: officeId(to) }], groups };
  }

  function changePolicy(due) {
    if (now.permissions < due) {
      const rules = upTo(due - now.permissions).map(() => firm.assignedRule(now.permissions++));
      return { permissions: rules.map((rule) => rule.permission), authorizations: rules.map((rule) => rule.authorization) };
    }
    const office = random.between(PERSONA_OFFICES, firm.offices - 1);
    return { permissions: [firm.officeRole(office, versions.set(office, (versions.get(office) ?? 1) + 1).get(office))] };
  }

  for (let step = 0; step < revisions; step++) {
    // Each kind has its last turn within the last round, and by then all is due.
    const share = Math.min(1, step / (revisions - MIX.length));
    const due = (first, last) => first + Math.floor((last - first) * share);
    const kind = MIX[step % MIX.length];
    if (kind === "a" && now.orders < firm.orders) yield addOrders(due(firm.first.orders, firm.orders));
    else if (kind === "p") yield changeStaff(due(firm.first.people, firm.size.people), step);
    else if (kind === "r") yield changePolicy(due(firm.first.permissions, firm.size.permissions));
    else yield changeOrders(step);
  }
}
