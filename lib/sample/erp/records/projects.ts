import type { Books } from "./books";
import { PHASES, PROGRAMS, WORKS } from "./vocabulary";

/** A contract, and the tree of projects that carries it out. */
export function addContractedProject(books: Books): void {
  const { random, site } = books;
  const customer = books.pick("business-partner", { businessPartnerType: "Customer" });
  const [office, name] = [books.office("PMO"), `${customer.fields.city} ${random.pick(WORKS)}`];
  // They take turns, as chance could leave one with no project at all.
  const managers = books.workers("Project manager", office);
  const projectManager = managers[books.all("contract").length % managers.length];
  const product = books.pick("item", { productType: "Finished product" });
  const portfolio = {
    enterpriseUnit: site.unit,
    programManager: books.worker("Project manager", office),
    program: random.pick(PROGRAMS),
    businessSector: customer.fields.lineOfBusiness,
    area: site.area,
    category: random.chance(0.15) ? "Defence" : random.pick(["New build", "Retrofit"]),
    group: random.pick(["Fixed price", "Cost plus"]),
  };
  const managed = { ...portfolio, projectManagementOffice: office, projectManager };
  const main = books.add("project", books.code("PRJ"), name, managed);
  PHASES.slice(0, random.between(1, 3)).forEach((phase, index) => {
    const { id: project } = books.add("project", `${main.code}-${index + 1}`, `${name}: ${phase.toLowerCase()}`, {
      ...managed,
      mainProject: main.id,
    });
    const kind = random.pick(["estimate", "budget", "activity", "cost", "commitment"]);
    books.addFollower("project-line", books.code("PL"), `${phase} ${kind}, ${name}`, { project, kind, items: product.id });
  });
  const contract = books.add("contract", books.code("CT"), `${name} for ${customer.name}`, {
    ...portfolio,
    ...books.priced("contract", 150_000, 4_000_000),
    salesOffice: books.office("SAL"),
    contractManager: projectManager,
    lineOfBusiness: customer.fields.lineOfBusiness,
    internalSalesRepresentative: books.worker("Sales representative", books.office("SAL")),
    businessPartner: customer.id,
    projects: main.id,
  });
  const deliverable = { contract: contract.id, item: product.id, businessPartner: customer.id };
  books.addFollower("contract-deliverable", books.code("CD"), `${product.name}, ${name}`, deliverable);
  if (random.chance(0.6)) {
    books.add("pcs-project", books.code("PCS"), `${product.name}, made to order for ${customer.name}`, {
      calculationOffice: books.office("ACC"),
      projectEmployee: books.worker("Project engineer", office),
      enterpriseUnit: site.unit,
    });
  }
}

export function addHours(books: Books): void {
  const project = books.pick("project");
  books.addFollower("hours", books.code("HRS"), project.name, {
    employee: books.worker("Project engineer", books.office("PMO")),
    project: project.id,
    date: books.calendar.workday(books.day),
    hours: books.random.between(2, 16) / 2,
  });
}
