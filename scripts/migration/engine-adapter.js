import { PrismaPg } from "@prisma/adapter-pg";
import { ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import pg from "pg";

const TYPE = { char: 18, text: 25, nameArray: 1003, textArray: 1009 };

/** Prisma's adapter cannot decode the catalog types "char" and name[]. Returns the positions of the "char" columns. */
function retypeCatalogColumns({ fields = [], rows }) {
  const characters = [];
  for (const [column, field] of fields.entries()) {
    if (field.dataTypeID === TYPE.char) {
      field.dataTypeID = TYPE.text;
      characters.push(column);
    } else if (field.dataTypeID === TYPE.nameArray) {
      field.dataTypeID = TYPE.textArray;
      for (const row of rows) row[column] &&= pg.types.getTypeParser(TYPE.textArray)(row[column]);
    }
  }
  return characters;
}

/** Prisma's pg adapter, mended so that the schema engine can read the catalog and replay migrations through it. */
export async function connectAdapter(pool) {
  const adapter = await new PrismaPg(pool).connect();
  const query = pool.query.bind(pool);
  const queryRaw = adapter.queryRaw.bind(adapter);
  const characterColumns = new Map();

  pool.query = async (statement, ...rest) => {
    const result = await query(statement, ...rest);
    characterColumns.set(statement.text, retypeCatalogColumns(result));
    return result;
  };
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    for (const column of characterColumns.get(statement.sql) ?? []) result.columnTypes[column] = ColumnTypeEnum.Character;
    return result;
  };
  // The stock version splits at every semicolon, also inside a function's body.
  adapter.executeScript = async (sql) => {
    try {
      await query(sql);
    } catch (error) {
      // The engine passes on only that there was an error.
      const line = error.position ? ` at line ${sql.slice(0, Number(error.position)).split("\n").length}` : "";
      console.error(`PostgreSQL refused a migration${line}: ${error.message}`);
      throw error;
    }
  };
  return adapter;
}
