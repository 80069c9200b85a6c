<script setup lang="ts">
import { xor } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { parseRule } from '#common/rrule';
import { t } from '@/shared/i18n.ts';
import { describeDays, describeRule, weekdayName, WEEKDAYS } from '@/shared/recurrence.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import SelectField from '@/shared/ui/SelectField.vue';
import { formOf, monthDaysFor, ruleOf } from './repeatForm.ts';

const { rule, day } = defineProps<{ rule: string | null; day: string }>();
defineEmits<{ save: [rule: string]; close: [] }>();

const form = reactive(formOf(rule, day));
const chosen = computed(() => ruleOf(form));
const monthDays = [...new Set([...monthDaysFor(day), form.monthDay])].map((value) => ({
  value,
  label: value ? (describeDays(parseRule(value)) ?? value) : t('repeats.onDueDay'),
}));
</script>

<template>
  <AppDialog :title="$t('repeats.repeat')" class="w-md!" @close="$emit('close')">
    <form class="space-y-4" @submit.prevent="$emit('save', chosen)">
      <div class="flex items-center gap-2">
        <label class="flex items-center gap-2">
          <span class="w-14 font-medium">{{ $t('repeats.every') }}</span>
          <input v-model.number="form.interval" class="field w-18" type="number" min="1" max="999" required />
        </label>
        <SelectField v-model="form.frequency" :aria-label="$t('repeats.unit')">
          <option v-for="each in ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY']" :key="each" :value="each">
            {{ $t(`repeats.units.${each}`, form.interval || 1) }}
          </option>
        </SelectField>
      </div>
      <div
        v-if="form.frequency === 'WEEKLY'"
        role="group"
        class="flex gap-1"
        :aria-label="$t('repeats.weekdays')"
      >
        <button
          v-for="code in WEEKDAYS"
          :key="code"
          type="button"
          class="button flex-1 px-0"
          :class="form.weekdays.includes(code) ? 'button-primary' : 'button-outline'"
          :aria-pressed="form.weekdays.includes(code)"
          @click="form.weekdays = xor(form.weekdays, [code])"
        >
          {{ weekdayName(code, 'short') }}
        </button>
      </div>
      <SelectField
        v-if="form.frequency === 'MONTHLY'"
        v-model="form.monthDay"
        :aria-label="$t('repeats.dayOfMonth')"
      >
        <option v-for="{ value, label } in monthDays" :key="value" :value="value">{{ label }}</option>
      </SelectField>
      <div class="flex items-center gap-2">
        <label class="flex flex-1 items-center gap-2">
          <span class="w-14 shrink-0 font-medium">{{ $t('repeats.ends') }}</span>
          <SelectField v-model="form.end">
            <option v-for="each in ['never', 'until', 'count']" :key="each" :value="each">
              {{ $t(`repeats.end.${each}`) }}
            </option>
          </SelectField>
        </label>
        <DayPicker
          v-if="form.end === 'until'"
          class="button-outline"
          :label="$t('repeats.lastDay')"
          :day="form.until"
          @pick="form.until = $event ?? form.until"
        />
        <input
          v-if="form.end === 'count'"
          v-model.number="form.count"
          class="field w-20"
          type="number"
          min="1"
          max="9999"
          required
          :aria-label="$t('repeats.count')"
        />
        <span v-if="form.end === 'count'">{{ $t('repeats.times', form.count || 1) }}</span>
      </div>
      <p role="status" class="rounded-md bg-hover px-3 py-2 text-muted">{{ describeRule(chosen) }}</p>
      <DialogActions :label="$t('common.save')" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
