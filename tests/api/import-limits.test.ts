import 'reflect-metadata';
import { expect, it } from 'vitest';
import { MAX_ATTACHMENT_MEBIBYTES } from '#common/limits';
import { MAX_ATTACHMENTS } from '#features/discussion/attachments';
import { MAX_COLUMNS } from '../../server/features/projects/columns/column.service.ts';
import { LIMITS } from '../../server/features/data/imports/reading/limits.ts';
import { MAX_LABELS } from '#features/projects/labels';

it("the readers' copies of other features' limits are current", () => {
  expect(LIMITS).toEqual({
    columns: MAX_COLUMNS,
    labels: MAX_LABELS,
    attachments: MAX_ATTACHMENTS,
    attachmentMebibytes: MAX_ATTACHMENT_MEBIBYTES,
  });
});
