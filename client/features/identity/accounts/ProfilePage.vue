<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { MeDocument } from '@/shared/generated/graphql.ts';
import { i18n, LANGUAGES } from '@/shared/i18n.ts';
import { onIntent } from '@/shared/intent.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import EmailDialog from './EmailDialog.vue';
import NameField from './NameField.vue';
import PictureField from './PictureField.vue';
import SettingRow from './SettingRow.vue';
import TimeZonePicker from './TimeZonePicker.vue';
import { updateProfile } from './updateProfile.ts';

const languages = Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }));

const { result, error, restart } = useQuery(MeDocument);
const me = computed(() => result.value?.me);
const isChangingEmail = ref(false);
onIntent('change email', () => (isChangingEmail.value = true));
</script>

<template>
  <template v-if="me">
    <SettingsSection :title="$t('accounts.profile')" :hint="$t('accounts.profileHint')">
      <div class="divide-y rounded-lg border">
        <SettingRow :label="$t('accounts.picture.title')" :hint="$t('accounts.picture.hint')">
          <PictureField :person="me" />
        </SettingRow>
        <SettingRow :label="$t('auth.name')"><NameField :name="me.name" /></SettingRow>
        <SettingRow :label="$t('auth.email')" :hint="me.email">
          <button type="button" class="button button-outline" @click="isChangingEmail = true">
            {{ $t('accounts.changeEmail') }}
          </button>
        </SettingRow>
      </div>
      <EmailDialog v-if="isChangingEmail" @close="isChangingEmail = false" />
    </SettingsSection>
    <SettingsSection :title="$t('accounts.preferences')">
      <div class="divide-y rounded-lg border">
        <SettingRow :label="$t('accounts.language')" :hint="$t('accounts.languageHint')">
          <AppPicker
            v-slot="{ summary }"
            class="button-outline"
            :label="$t('accounts.language')"
            :options="languages"
            :selected="[me.language ?? i18n.global.locale.value]"
            @pick="updateProfile({ language: $event }).catch(reportUnsaved)"
          >
            {{ summary }}<ChevronDown class="size-3.5 text-muted" />
          </AppPicker>
        </SettingRow>
        <SettingRow :label="$t('accounts.timeZone')" :hint="$t('accounts.timeZoneHint')">
          <TimeZonePicker :profile="me" />
        </SettingRow>
      </div>
    </SettingsSection>
  </template>
  <LoadState v-else :error="error" @retry="restart" />
</template>
