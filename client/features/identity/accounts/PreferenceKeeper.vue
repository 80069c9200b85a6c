<script setup lang="ts">
import { noop } from 'es-toolkit';
import { watch } from 'vue';
import { useMe } from '@/features/identity/users/index.ts';
import { apollo } from '@/shared/api/apollo.ts';
import { send } from '@/shared/api/mutate.ts';
import { setTimeZone } from '@/shared/dates.ts';
import { MeDocument, type ProfileUpdateInput, UpdateProfileDocument } from '@/shared/generated/graphql.ts';
import { preferredLanguage, setLanguage } from '@/shared/i18n.ts';
import { deviceTimeZone } from './deviceTimeZone.ts';

const me = useMe();

/** A failure is mended the next time that the app opens. */
const tellServer = (input: ProfileUpdateInput): unknown => send(UpdateProfileDocument, { input }).catch(noop);

// The app follows what the account holds.
watch(
  () => me.value?.language,
  (language) => language && setLanguage(language).catch(console.error),
  { immediate: true },
);
watch(() => (me.value?.timeZoneFollowsDevice ? undefined : (me.value?.timeZone ?? undefined)), setTimeZone, {
  immediate: true,
});

// What the person has not chosen comes from the device. Once only, or two open devices would take turns.
// It goes by the server's word, as the device's copy of the account may be old.
apollo.query({ query: MeDocument, fetchPolicy: 'network-only' }).then(({ data: { me: account } }) => {
  if (!account.language) tellServer({ language: preferredLanguage() });
  if (account.timeZoneFollowsDevice && account.timeZone !== deviceTimeZone())
    tellServer({ timeZone: deviceTimeZone(), timeZoneFollowsDevice: true });
}, noop);
</script>

<template>
  <slot />
</template>
