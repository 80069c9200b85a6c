<script setup lang="ts">
import { useFileDialog } from '@vueuse/core';
import { ref, useTemplateRef } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { fetchFile } from '@/shared/api/files.ts';
import type { PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved, useToasts } from '@/shared/toasts.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import { savePicture, squareOf } from './picture.ts';

const { person } = defineProps<{ person: PersonFragment }>();
const toasts = useToasts();
const chooser = useTemplateRef('chooser');
const error = ref<string>();
const isPending = ref(false);
let toastId = 0;

async function replace(picture: Blob | undefined): Promise<void> {
  [error.value, isPending.value] = [undefined, true];
  try {
    // The server keeps no earlier picture, so an undo sends it again. Null is one that could not be fetched.
    const former = person.pictureUrl ? await fetchFile(person.pictureUrl).catch(() => null) : undefined;
    await savePicture(picture);
    toasts.dismiss(toastId);
    toastId = toasts.show({
      text: t(picture ? 'accounts.picture.saved' : 'accounts.picture.removed'),
      action:
        former === null
          ? undefined
          : { label: t('undo.undo'), run: () => savePicture(former).catch(reportUnsaved) },
    });
  } catch (refusal) {
    error.value = summaryOf(refusal);
  } finally {
    isPending.value = false;
  }
}

async function choose(file: File): Promise<void> {
  const square = await squareOf(file);
  if (square) await replace(square);
  else error.value = t('accounts.picture.unreadable');
}

const dialog = useFileDialog({ accept: 'image/*', multiple: false, reset: true });
dialog.onChange((files) => files?.[0] && void choose(files[0]));

function remove(): void {
  chooser.value?.focus();
  void replace(undefined);
}
</script>

<template>
  <div class="@xl:w-64">
    <div class="flex items-center gap-2 @xl:justify-end">
      <UserAvatar :person="person" class="me-1 size-10! text-sm!" />
      <button
        ref="chooser"
        type="button"
        class="button button-outline"
        :aria-busy="isPending"
        @click="dialog.open()"
      >
        {{ $t(person.pictureUrl ? 'accounts.picture.change' : 'accounts.picture.upload') }}
      </button>
      <button v-if="person.pictureUrl" type="button" class="button text-muted" @click="remove">
        {{ $t('accounts.picture.remove') }}
      </button>
    </div>
    <FieldError :message="error" />
  </div>
</template>
