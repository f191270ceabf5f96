import { erp } from "@/lib/presets/erp";

/** For every type a record "in" and a record "out", whose deciding fields and references all say the same as its id. */
export const TWO_OF_EVERYTHING = {
  companies: [{ id: "300" }, { id: "575" }],
  people: ["in", "out"].map((id) => ({ id, employee: true, department: id })),
  records: ["in", "out"].flatMap((id) => [
    { type: "erp.department", id, fields: { enterpriseUnit: id } },
    ...erp.types!.map((type) => {
      const filled = Object.entries(type.fields).filter(
        ([field, { refers }]) => refers !== type.id && (refers || type.attributes?.[field]),
      );
      return {
        type: type.id,
        id,
        fields: { ...(type.process && { company: "300" }), ...Object.fromEntries(filled.map(([field]) => [field, id])) },
      };
    }),
  ]),
};
