import { expect, it } from 'vitest';
import { identifiersIn } from './identifiers.ts';

it.each([
  ['WEB-42, (APP2-7) and WEB-1/WEB-2.', ['WEB-42', 'APP2-7', 'WEB-1', 'WEB-2']],
  ['请看WEB-42的 WEB-3’s -WEB-4', ['WEB-42', 'WEB-3', 'WEB-4']],
  ['web-42 aWEB-42 WEB-42a WEB-042 WEB-42.png WEB-4.2 ISO-8859-1 x-WEB-42 A_WEB-42 ÄWEB-1', []],
  ['ABCDEFGHIJK-1 WEB-1234567890 2-3', []],
])('finds in %j the identifiers %j', (text, expected) => {
  expect(Array.from(identifiersIn(text), ([identifier]) => identifier)).toEqual(expected);
});
