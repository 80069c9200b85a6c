import { expect, it } from 'vitest';
import { createSchema } from '../../server/app.ts';

// The library's wrapper takes all four arguments of a resolver.
const { title, assignee, subtasks } = createSchema().getType('Task').getFields();

it('leaves a stored field with no resolver', () => {
  expect(title.resolve).toBeUndefined();
});

it("calls a method that takes the context and the row, without the library's wrapper", () => {
  expect(assignee.resolve({ assigneeId: null }, undefined, {})).toBeNull();
  expect(assignee.resolve.length).toBe(3);
});

it('keeps the wrapper of a method with arguments', () => {
  expect(subtasks.resolve.length).toBe(4);
});
