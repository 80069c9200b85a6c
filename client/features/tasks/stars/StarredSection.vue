<script setup lang="ts">
import { Bookmark } from '@lucide/vue';
import { computed, nextTick, useId, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import { ProjectMark, projectPath } from '@/features/projects/projects/index.ts';
import { addressOfView } from '@/features/tasks/saved-views/index.ts';
import { useStarOrder } from './useStarOrder.ts';
import { nameOf, useStars, viewOnShow } from './useStars.ts';

const route = useRoute();
const stars = useStars();
const list = useTemplateRef<HTMLElement>('list');
const order = useStarOrder(list, () => stars.value ?? []);
const [titleId, hintId] = [useId(), useId()];

const currentId = computed(() =>
  stars.value?.some(({ id }) => id === viewOnShow.value) ? viewOnShow.value : route.params.projectId,
);

// A row loses the focus when it is moved in the page. Until it is put down, only its `order` changes.
watch(stars, async () => {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement && list.value?.contains(focused))) return;
  await nextTick();
  focused.focus();
});
</script>

<template>
  <section v-if="stars?.length" :aria-labelledby="titleId">
    <h2 :id="titleId" class="section-title flex h-7 items-center ps-2">{{ $t('stars.title') }}</h2>
    <div ref="list" class="flex flex-col gap-px select-none" :class="{ '**:cursor-grabbing': order.carried }">
      <RouterLink
        v-for="star in stars"
        :key="star.id"
        v-slot="{ href, navigate }"
        :to="star.view ? addressOfView($router, star.project.id, star.view) : projectPath(star.id)"
        custom
      >
        <a
          :href="href"
          :data-star="star.id"
          draggable="false"
          class="nav-item -outline-offset-2 [-webkit-touch-callout:none]"
          :class="{
            'router-link-active': star.id === currentId,
            'bg-raised! text-ink shadow-float': star.id === order.carried?.id,
          }"
          :style="{ order: order.preview.findIndex(({ id }) => id === star.id) }"
          :aria-current="star.id === currentId ? 'page' : undefined"
          :aria-describedby="hintId"
          @click="navigate"
        >
          <Bookmark v-if="star.view" />
          <ProjectMark v-else :name="star.project.name" />
          <span class="truncate" :title="nameOf(star)">
            <bdi>{{ nameOf(star) }}</bdi>
            <bdi v-if="star.view" class="ms-1 text-xs font-normal">{{ star.project.name }}</bdi>
          </span>
        </a>
      </RouterLink>
    </div>
    <p :id="hintId" hidden>{{ $t('stars.hint') }}</p>
    <p class="sr-only" aria-live="assertive">{{ order.announcement }}</p>
  </section>
</template>
