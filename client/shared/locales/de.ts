// A module of its own for each language, so that its texts come in one request, and only to those who read it.
export default import.meta.glob<Record<string, string>>('../../**/locales/de.json', {
  eager: true,
  import: 'default',
});
