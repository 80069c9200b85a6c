<script setup lang="ts">
import { LogOut, UserPlus } from '@lucide/vue';
import {
  type ComponentPublicInstance,
  computed,
  ref,
  shallowRef,
  useTemplateRef,
  watchPostEffect,
} from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  MembersDocument,
  type PersonFragment,
  type ProjectDetailFragment,
} from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import { useSession } from '@/shared/session.ts';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import AddMemberDialog from './AddMemberDialog.vue';
import { leave } from './changes.ts';
import MemberRow from './MemberRow.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const [route, router, session] = [useRoute(), useRouter(), useSession()];
const query = useQuery(MembersDocument, { id: project.id });
refetchWhenStale(query);

const everyone = computed(() => query.result.value?.project.members);
const present = computed(() => everyone.value?.filter(({ role }) => role !== 'REMOVED') ?? []);
const former = computed(() => everyone.value?.filter(({ role }) => role === 'REMOVED') ?? []);
const canManage = computed(() => project.permissions.manageAccess);

const section = useTemplateRef<ComponentPublicInstance>('section');
const isWanted = computed(() => route.hash === '#members' && everyone.value !== undefined);
watchPostEffect(() => isWanted.value && (section.value?.$el as Element | undefined)?.scrollIntoView());

const adding = shallowRef<{ suggested: PersonFragment | null }>();
const isLeaving = ref(false);
onIntent('add member', () => (adding.value = { suggested: null }));
onIntent('leave project', () => (isLeaving.value = true));

async function leaveProject(): Promise<void> {
  await leave(project.id, session.userId ?? '');
  await router.push({ name: 'projects' });
}
</script>

<template>
  <SettingsSection
    ref="section"
    class="scroll-mt-5"
    :title="$t('members.title')"
    :hint="canManage ? $t('members.hint') : undefined"
  >
    <template v-if="canManage && everyone" #action>
      <button type="button" class="button button-outline" @click="adding = { suggested: null }">
        <UserPlus class="text-muted" />{{ $t('members.add') }}
      </button>
    </template>

    <LoadState v-if="!everyone" :error="query.error.value" @retry="query.restart" />
    <ul v-else class="divide-y rounded-lg border" :aria-label="$t('members.title')">
      <MemberRow v-for="member in present" :key="member.userId" :member="member" :can-manage="canManage" />
    </ul>

    <details
      v-if="former.length > 0"
      class="mt-3"
      :open="former.some(({ openTaskCount }) => openTaskCount > 0)"
    >
      <summary class="w-fit cursor-pointer py-1 text-muted">
        {{ $t('members.former', former.length) }}
      </summary>
      <ul class="mt-2 divide-y rounded-lg border">
        <MemberRow v-for="member in former" :key="member.userId" :member="member" :can-manage="canManage">
          <button
            v-if="canManage"
            type="button"
            class="button button-outline"
            :aria-label="$t('members.addBackNamed', { name: member.user.name })"
            @click="adding = { suggested: member.user }"
          >
            {{ $t('members.addBack') }}
          </button>
        </MemberRow>
      </ul>
    </details>

    <button
      v-if="project.owner.id !== session.userId"
      type="button"
      class="button button-outline mt-3"
      @click="isLeaving = true"
    >
      <LogOut class="text-muted" />{{ $t('members.leave') }}
    </button>

    <AddMemberDialog
      v-if="adding && canManage"
      :project-id="project.id"
      :present="present"
      :suggested="adding.suggested"
      @close="adding = undefined"
    />
    <ConfirmDialog
      v-if="isLeaving"
      :title="$t('members.leaveTitle', { name: project.name })"
      :hint="$t('members.leaveHint')"
      :action="$t('members.leave')"
      :run="leaveProject"
      @close="isLeaving = false"
    />
  </SettingsSection>
</template>
