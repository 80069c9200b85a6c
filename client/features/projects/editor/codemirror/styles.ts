import { once } from 'es-toolkit';
import { StyleModule } from 'style-mod';

/**
 * CodeMirror puts its own styles in a <style> element, which the content security policy refuses, and has no option to
 * do otherwise outside a shadow root. A constructed sheet is allowed. The browser tests fail if the element returns.
 */
export const adoptStyles = once(() => {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  let adopted = '';
  StyleModule.mount = (_root, modules) => {
    const rules = [modules].flat().map((each) => each.getRules());
    // In a low layer, so that any rule in editor.css outweighs them.
    const css = `@layer base { ${rules.join('\n')} }`;
    if (css !== adopted) sheet.replaceSync((adopted = css));
  };
});
