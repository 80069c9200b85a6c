import { recurrenceRule, repeatAtEndOf } from '#features/tasks/recurrence';
import { remembering, vocabulary } from '../table/words.ts';

const MAX_LENGTH = 300;

const frequencyOf = vocabulary({
  'FREQ=DAILY': `daily, everyday, täglich, jeden Tag, quotidien, tous les jours, chaque jour, diario, cada día,
    todos los días, todo dia, todos os dias, ogni giorno, dagelijks, elke dag, codziennie, ежедневно, каждый день, 毎日, 每天, 매일`,
  'FREQ=WEEKLY': `weekly, wöchentlich, jede Woche, hebdomadaire, chaque semaine, toutes les semaines, semanal, cada semana,
    toda semana, ogni settimana, wekelijks, elke week, co tydzień, еженедельно, каждую неделю, 毎週, 每周, 매주`,
  'FREQ=WEEKLY;INTERVAL=2': 'fortnightly, every fortnight',
  'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR': 'weekdays, werktags, jeden Werktag',
  'FREQ=MONTHLY': `monthly, monatlich, jeden Monat, mensuel, chaque mois, tous les mois, mensual, cada mes, mensal, todo mês,
    ogni mese, maandelijks, elke maand, co miesiąc, ежемесячно, каждый месяц, 毎月, 每月, 매월`,
  'FREQ=MONTHLY;INTERVAL=3': 'quarterly, every quarter, vierteljährlich, trimestriel, trimestral',
  'FREQ=YEARLY': `yearly, annually, jährlich, jedes Jahr, annuel, chaque année, tous les ans, anual, cada año, todo ano,
    ogni anno, jaarlijks, elk jaar, co rok, ежегодно, каждый год, 毎年, 每年, 매년`,
});

/** The RRULE for an RRULE, an English phrase such as "every other monday", or a word such as "monthly". */
export const recurrenceOf = remembering((text): string | undefined => {
  if (text.length > MAX_LENGTH) return undefined;
  const phrase = repeatAtEndOf(` ${text}`);
  return (
    frequencyOf(text) ?? (phrase?.phrase === text ? phrase.recurrence : recurrenceRule.safeParse(text).data)
  );
});
