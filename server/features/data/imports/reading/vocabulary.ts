import type { Priority } from '#features/tasks/tasks';
import { remembering, vocabulary } from '../table/words.ts';
import type { Stage } from './draft.ts';
import type { Person } from './shape.ts';

const stageOfWord = vocabulary<Stage>({
  todo: `to do, open, new, backlog, not started, unstarted, planned, pending, triage, reopened, ready, incomplete, not done,
    selected for development, offen, neu, zu erledigen, zu tun, aufgaben, geplant, à faire, ouvert, nouveau, por hacer,
    tareas por hacer, pendiente, abierto, abierta, a fazer, pendente, tarefas pendentes, itens pendentes, aberto, da fare,
    da completare, aperto, te doen, do zrobienia, att göra, к выполнению, сделать, открыта, новая, yapılacak, 待办, 未开始,
    未完成, 未着手, 未完了, 할 일, 해야 할 일`,
  in_progress: `in progress, doing, started, active, ongoing, underway, wip, work in progress, working, working on it,
    in process, in development, development, in dev, review, in review, code review, under review, testing, in testing,
    in test, qa, in qa, indeterminate, in arbeit, in bearbeitung, wird ausgeführt, läuft, begonnen, in prüfung, en cours,
    en revue, en curso, en progreso, en proceso, haciendo, en revisión, em andamento, em progresso, em curso, fazendo,
    em revisão, in corso, in lavorazione, bezig, in uitvoering, in behandeling, actief, w toku, w trakcie, pågår, pågående,
    i gang, probíhá, в работе, в процессе, выполняется, в роботі, devam ediyor, 进行中, 進行中, 处理中, 正在进行, 対応中, 作業中, 진행 중`,
  done: `done, complete, completed, finished, closed, resolved, fixed, shipped, released, delivered, merged, erledigt,
    fertig, abgeschlossen, geschlossen, gelöst, terminé, terminée, terminés, terminées, terminé(e), fait, fini, fermé, fermée,
    résolu, résolue, hecho, hecha, listo, terminado, terminada, finalizado, finalizada, completado, completada, cerrado, cerrada,
    resuelto, resuelta, feito, concluído, concluída, itens concluídos, pronto, fechado, resolvido, fatto, completato, completata,
    finito, chiuso, chiusa, klaar, gereed, gedaan, voltooid, afgerond, gesloten, gotowe, zrobione, zakończone, ukończone, klar, klart,
    færdig, ferdig, valmis, hotovo, готово, выполнено, выполнена, сделано, завершено, закрыто, закрыта, закрыт, виконано, tamamlandı, bitti,
    完成, 已完成, 已关闭, 完了, 완료`,
  cancelled: `cancelled, canceled, abandoned, won't do, won't fix, will not do, not planned, rejected, declined, duplicate,
    dropped, obsolete, cannot reproduce, abgebrochen, storniert, verworfen, abgelehnt, duplikat, wird nicht gemacht, annulé, annulée,
    abandonné, rejeté, doublon, cancelado, cancelada, descartado, rechazado, duplicado, annullato, annullata, geannuleerd, anulowane,
    отменено, отменена, iptal, 已取消, 取消, 中止, キャンセル, 취소`,
});

/** What the name of a column or status says. "3. Done 🎉" and "Done (March)" are done; "Almost done" is not. */
export const stageOf = remembering((name): Stage | undefined => {
  const start = name.slice(0, 100).replace(/^\P{L}+/u, '');
  const [head = ''] = start.split(/[(/:|[\d]| [-–] | (?:this|last) /i);
  return stageOfWord(start) ?? stageOfWord(head);
});

const priorityOfWord = vocabulary<Priority>({
  high: `high, highest, very high, urgent, critical, blocker, important, immediate, asap, h, p0, p1, hoch, höchste, sehr hoch,
    dringend, kritisch, haute, haut, élevée, élevé, la plus élevée, urgente, critique, alta, alto, muy alta, más alta, crítica, mais alta,
    massima, hoog, hoogste, wysoki, hög, высокий, высокая, наивысший, срочно, yüksek, 高, 最高, 紧急, 緊急, 높음, 긴급`,
  medium: `medium, normal, major, moderate, med, mid, m, p2, no priority, unset, mittel, moyenne, moyen, normale, media, medio,
    gemiddeld, normaal, średni, medel, средний, средняя, обычный, orta, 中, 普通, 보통, 중간`,
  low: `low, lowest, very low, minor, trivial, l, p3, p4, niedrig, niedrigste, gering, basse, bas, faible, la plus basse, baja, bajo,
    muy baja, más baja, baixa, baixo, mais baixa, bassa, basso, minima, laag, laagste, niski, låg, низкий, низкая, düşük, 低, 最低, 낮음`,
});

/** Also of "2 - High" and "Low priority". A bare number has none, as programs count in both directions. */
export const priorityOf = (text: string): Priority | undefined =>
  priorityOfWord(text) ?? priorityOfWord(text.slice(0, 100).replace(/^p?\d+|\bprio(?:rity)?\b/gi, ''));

const answerOf = vocabulary({
  yes: 'yes, y, true, x, 1, checked, ja, wahr, oui, vrai, sí, verdadero, sim, vero, waar, tak, да, истина, 是, はい, 예',
  no: 'no, n, false, 0, unchecked, nein, falsch, non, faux, falso, não, nee, onwaar, nie, нет, ложь, 否, いいえ, 아니요',
});

/** Undefined for text that is neither a yes nor a no. */
export function flagOf(text: string): boolean | undefined {
  if (!text) return undefined;
  if (/^[✓✔✅☑]\ufe0f?$/u.test(text)) return true;
  const answer = text.length < 15 && !/\d\D*\d/.test(text) ? answerOf(text) : undefined;
  return answer && answer === 'yes';
}

const EMAIL = /[^\s<>(),;:"]{1,64}@[^\s<>(),;:"@]{1,190}\.[\p{L}\d-]{2,63}/u;

/** From "Ana", "ana@example.com" or "Ana <ana@example.com>". */
export function personOf(text: string, email = ''): Person | undefined {
  if (!text && !email) return undefined;
  const written = text.includes('@') ? EMAIL.exec(text.slice(0, 500))?.[0] : undefined;
  const name = written
    ? text
        .replace(written, '')
        .replace(/<>|\(\)|^mailto:/, '')
        .trim()
    : text;
  return { name: name || undefined, email: email || written };
}

export const peopleOf = (...texts: string[]): Person[] => texts.flatMap((text) => personOf(text) ?? []);
