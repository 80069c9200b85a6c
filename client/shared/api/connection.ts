import { ref } from 'vue';

/** Whether changes are arriving from the server by themselves. */
export const isLive = ref(false);
