import { useMediaQuery } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useLayout = defineStore('layout', () => ({
  /** Room for the sidebar and a panel beside the page. The same width as Tailwind's `lg`. */
  isWide: useMediaQuery('(width >= 64rem)'),
  /** Below Tailwind's `sm`. */
  isPhone: useMediaQuery('(width < 40rem)'),
  drawerOpen: ref(false),
  panelOpen: ref(false),
}));
