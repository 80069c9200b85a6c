import { addDays } from '#platform/calendar';
import { vocabulary } from '../../table/words.ts';
import type { TaskDraft } from '../draft.ts';
import type { Reading, Values } from '../reading.ts';
import { recurrenceOf } from '../recurrence.ts';

const MAX_LENGTH = 150;
const TIME =
  / (?:(?:at|um|à|a las|às|@) ?)?(?:\d\d?:\d\d(?: ?[ap]m| Uhr)?|\d\d? ?(?:[ap]m|Uhr))(?= |$)| at \d\d?(?= |$)/i;
const REPEAT =
  /^(?:ev|every|after|jede[nsr]?|alle|chaque|tou(?:te)?s|cada|tod[oa]s?|ogni|elke?|кажд\S+)!? |^[毎每매]/i;

const daysAway = vocabulary({
  '-1': 'yesterday, gestern, hier, ayer, ontem, ieri, gisteren, вчера, 昨日, 昨天',
  '0': "today, tod, heute, aujourd'hui, hoy, hoje, oggi, vandaag, сегодня, 今日, 今天",
  '1': 'tomorrow, tom, morgen, demain, mañana, amanhã, domani, завтра, 明日, 明天',
});

/** The words of a repeat, as the English ones that `recurrenceOf` reads. */
const inEnglish = vocabulary({
  every:
    'ev, every, after, jeden, jede, jedes, jeder, alle, chaque, tous, toutes, cada, todo, toda, todos, todas, ogni, elke, elk',
  the: 'les, los, las, os, as',
  and: 'und, et, y, e, en',
  day: 'Tag, Tage, jour, jours, día, días, giorno, giorni, dag, dagen',
  week: 'Woche, Wochen, semaine, semaines, semana, semanas, settimana, settimane, weken',
  month: 'Monat, Monate, mois, mes, meses, mese, mesi, maand, maanden',
  year: 'Jahr, Jahre, an, ans, année, año, años, anno, anni, jaar',
  monday: 'Montag, lundi, lundis, lunes, segunda, segunda-feira, lunedì, maandag',
  tuesday: 'tues, Dienstag, mardi, mardis, martes, terça, terça-feira, martedì, dinsdag',
  wednesday: 'Mittwoch, mercredi, mercredis, miércoles, quarta, quarta-feira, mercoledì, woensdag',
  thursday: 'thur, thurs, Donnerstag, jeudi, jeudis, jueves, quinta, quinta-feira, giovedì, donderdag',
  friday: 'Freitag, vendredi, vendredis, viernes, sexta, sexta-feira, venerdì, vrijdag',
  saturday: 'Samstag, samedi, samedis, sábado, sábados, sabato, zaterdag',
  sunday: 'Sonntag, dimanche, dimanches, domingo, domingos, domenica, zondag',
});
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** Todoist exports a date as it was typed: a day, a word such as "tomorrow", or a repeat. */
export function scheduleOf(
  cell: string,
  reading: Reading,
  values: Values,
): Pick<TaskDraft, 'dueDate' | 'recurrence'> {
  if (!cell || cell.length > MAX_LENGTH) return { dueDate: values.day('Due', cell) };
  const text = cell.replace(TIME, '');
  const english = text
    .replace(/[\p{L}!-]+/gu, (word) => inEnglish(word) ?? word)
    .replace(' the ', ' ')
    .toLowerCase();
  const { today } = reading.options;

  const [phrase = '', start = ''] = english.split(/ (?:starting(?: on)?|from) /);
  const recurrence = recurrenceOf(phrase) ?? recurrenceOf(text);
  if (recurrence) {
    // The rule cannot say a time of day, or that it counts from completion.
    if (text !== cell || /^after|!/i.test(text)) values.details.push(['Repeat', cell]);
    return { recurrence, dueDate: values.day('Start', start) };
  }
  if (REPEAT.test(text)) return { recurrence: values.recurrence(cell) };

  const days = daysAway(text) ?? daysUntil(english, today);
  if (days === undefined) return { dueDate: values.day('Due', cell) };
  reading.warnings.add('Dates in words were counted from today', cell);
  return { dueDate: addDays(today, Number(days)) };
}

function daysUntil(phrase: string, today: string): number | undefined {
  const [, count, unit] = /^in (\d{1,3}) (day|week)s?$/.exec(phrase) ?? [];
  if (count) return Number(count) * (unit === 'week' ? 7 : 1);
  const weekday = WEEKDAYS.findIndex((name) => phrase === name || phrase === name.slice(0, 3));
  return weekday < 0 ? undefined : (weekday + 7 - new Date(today).getUTCDay()) % 7;
}
