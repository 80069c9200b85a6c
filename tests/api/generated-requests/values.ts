import { range } from 'es-toolkit';
import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } from 'graphql';
import type { Random } from '#harness';

const TEXTS = [
  ...[
    '',
    ' ',
    'Dig',
    'Übergabe 会议 🥕',
    'a\u0000b',
    '\ud800',
    'one\r\ntwo',
    '\u202e',
    'x'.repeat(501),
    'é'.repeat(5000),
  ],
  ...[
    `'); drop table tasks; --`,
    '50%_\\',
    '?',
    '$1',
    '{"a"}',
    '<img src=x>',
    '=1+1',
    '__proto__',
    'constructor',
    'null',
  ],
  ...[
    'QA-99999999999',
    'FREQ=DAILY',
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
    'Dig tomorrow !high #a @me every day',
  ],
  ...['Europe/Berlin', 'ana@example.com', 'WyJuZXdlc3QiLCJ4IiwieSJd'],
];
const DAYS = [
  '2099-03-12',
  '2099-12-31',
  '2020-02-29',
  '0001-01-01',
  '9999-12-31',
  '0000-01-01',
  '2099-02-30',
];
const NUMBERS = [0, 1, 1, 2, 7, 50, 500, -1, 2 ** 31 - 1, -(2 ** 31)];
const MISFITS = [null, true, 1.5, 1e300, 2 ** 53, 'x', [], [[]], [null], {}, { a: 1 }];

/** Mostly fitting values, so that a request gets past the first check, with the awkward ones of each kind among them. */
export function valueMaker({ pick, oneIn, below }: Random, ids: Record<string, string>) {
  /** `name` is a field's, such as `projectId` or `label_ids`, and `subject` what a plain `id` stands for. */
  function id(name: string, subject?: string) {
    const word = /^(.+?)_?ids?$/i.exec(name)?.[1] ?? (name.startsWith('id') ? subject : name);
    const fitting =
      ids[
        { assignee: 'member', user: 'member', owner: 'member', parent: 'blocker', addLabel: 'label' }[word] ??
          word
      ];
    if (fitting && !oneIn(8)) return fitting;
    return pick([
      ...Object.values(ids),
      ids.task.toUpperCase(),
      '00000000-0000-0000-0000-000000000000',
      'none',
      '\u0000',
    ]);
  }
  const text = () => (oneIn(3) ? `Name ${below(1e6)}` : pick(TEXTS));
  const list = (item) => range(below(3)).map(item);
  const some = (fields) =>
    Object.fromEntries(
      fields
        .filter(({ required }) => (required ? !oneIn(30) : oneIn(3)))
        .map(({ name, make }) => [name, make()]),
    );

  function ofJsonSchema(schema, name = '', subject?: string) {
    if (oneIn(30)) return pick(MISFITS);
    if (schema.anyOf) return ofJsonSchema(pick(schema.anyOf), name, subject);
    if (schema.enum) return pick(schema.enum);
    if (schema.format === 'uuid') return id(name, subject);
    if (schema.format === 'date') return pick(DAYS);
    const makers = {
      string: text,
      integer: () => pick(NUMBERS),
      number: () => pick(NUMBERS),
      boolean: () => oneIn(2),
      null: () => null,
      array: () => list(() => ofJsonSchema(schema.items, name, subject)),
      object: () =>
        some(
          Object.entries(schema.properties ?? {}).map(([key, property]) => ({
            name: key,
            required: schema.required?.includes(key),
            make: () => ofJsonSchema(property, key, subject),
          })),
        ),
    };
    return makers[pick([schema.type ?? 'string'].flat())]();
  }

  const ofGraphqlFields = (fields, subject?: string) =>
    some(
      fields.map(({ name, type }) => ({
        name,
        required: isNonNullType(type),
        make: () => ofGraphqlType(type, name, subject),
      })),
    );

  function ofGraphqlType(wrapped, name: string, subject?: string) {
    const type = getNullableType(wrapped);
    if (oneIn(40)) return pick(MISFITS);
    if (type === wrapped && oneIn(6)) return null;
    if (isListType(type)) return list(() => ofGraphqlType(type.ofType, name, subject));
    if (isEnumType(type)) return pick(type.getValues()).name;
    if (isInputObjectType(type)) return ofGraphqlFields(Object.values(type.getFields()));
    const makers = {
      ID: () => id(name, subject),
      String: text,
      Int: () => pick(NUMBERS),
      Boolean: () => oneIn(2),
    };
    return makers[type.name]?.() ?? pick(DAYS);
  }

  return { id, text, ofJsonSchema, ofGraphqlFields };
}
