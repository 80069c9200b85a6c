/** Asks for those of the names that `T` lacks, so that `implements` or `satisfies` reports one, even if it is optional. */
export type HasAll<T, Names extends PropertyKey> = Record<Exclude<Names, keyof T>, never>;

/** One object with the properties of all members of a union. */
export type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** One part of each row of a table that has it, by the row's name. */
export type PartsOf<Table, Part extends string> = {
  [Name in keyof Table as Part extends keyof Table[Name] ? Name : never]: Table[Name][Part &
    keyof Table[Name]];
};
