import { defineComponent, h, type PropType } from 'vue';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import FieldButton from './FieldButton.vue';
import { FIELDS, partsOf } from './parts.ts';
import type { FieldName } from './taskFields.ts';
import { useShownFields } from './useShownFields.ts';

const badges = partsOf('badge');

/** The marks of a task, but for those that the caller places itself. If `editable`, a click on one changes its field. */
export const FieldBadges = defineComponent({
  props: {
    task: { type: Object as PropType<TaskSummaryFragment>, required: true },
    except: { type: Array as PropType<FieldName[]>, default: () => [] },
    editable: Boolean,
  },
  setup(props) {
    const shown = useShownFields();
    return () => {
      const { task, except, editable } = props;
      const marks = badges.map(([field, badge]) => {
        if (!shown.has(field) || except.includes(field)) return null;
        return editable && FIELDS[field].command ? h(FieldButton, { field, task }) : badge(task);
      });
      return [...marks, h(ExtensionPoint, { name: 'task.badge', task })];
    };
  },
});
