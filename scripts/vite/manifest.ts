import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { MANIFEST_FILE } from '../../common/pages.ts';

/** In client/public. `npm run icons` draws them from the logo. One that `bleeds` is cut to shape by the system. */
export const ICONS = {
  small: { src: 'static/icons/192.png', size: 192, bleeds: false },
  large: { src: 'static/icons/512.png', size: 512, bleeds: false },
  maskable: { src: 'static/icons/maskable-512.png', size: 512, bleeds: true },
  apple: { src: 'static/icons/apple-touch-icon.png', size: 180, bleeds: true },
};

/** Writes the web app manifest, and links the page to it. Its addresses are relative, so it suits any sub-path. */
export function manifest(tokensFile: string): Plugin {
  const canvas = /--color-canvas: light-dark\((#\w+), (#\w+)\)/.exec(readFileSync(tokensFile, 'utf8'));
  if (!canvas) throw new Error(`${tokensFile} has no light and dark --color-canvas`);
  const [, light, dark] = canvas;

  // It has no `id`, which would be relative to the origin. `start_url` then tells two installations apart.
  const source = JSON.stringify({
    name: 'TaskFlow',
    short_name: 'TaskFlow',
    start_url: './',
    scope: './',
    display: 'standalone',
    theme_color: light,
    background_color: light,
    icons: [ICONS.small, ICONS.large, ICONS.maskable].map(({ src, size, bleeds }) => ({
      src,
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: bleeds ? 'maskable' : 'any',
    })),
  });

  return {
    name: 'manifest',
    apply: 'build',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: MANIFEST_FILE, source });
    },
    transformIndexHtml: () =>
      [
        // With cookies, for a proxy that has a login of its own.
        { tag: 'link', attrs: { rel: 'manifest', href: MANIFEST_FILE, crossorigin: 'use-credentials' } },
        { tag: 'link', attrs: { rel: 'apple-touch-icon', href: ICONS.apple.src } },
        ...Object.entries({ light, dark }).map(([scheme, content]) => ({
          tag: 'meta',
          attrs: { name: 'theme-color', media: `(prefers-color-scheme: ${scheme})`, content },
        })),
      ].map((tag) => ({ ...tag, injectTo: 'head' })),
  };
}
