import { type SheetField } from '#common/imports';
import { ensure, invalid } from '#platform/errors';
import { vocabulary } from '../../table/words.ts';
import type { Mapping } from '../shape.ts';
import { shortened } from '../text.ts';

const surely = vocabulary<SheetField>({
  title: `title, task name, task title, issue title, card name, item name, titel, aufgabenname, titre, nom de la tâche, intitulé,
    título, nombre de la tarea, nome da tarefa, titolo, taaknaam, tytuł, заголовок, название задачи, başlık, 标题, 標題, 任务名称,
    タイトル, タスク名, 件名, 제목`,
  description: `description, task description, card description, desc, beschreibung, descripción, descrição, descrizione,
    beschrijving, omschrijving, opis, beskrivning, описание, açıklama, 描述, 说明, 説明, 설명`,
  status: `status, task status, state, zustand, statut, état, estado, situação, stato, stan, статус, состояние, durum, 状态, 狀態,
    ステータス, 状態, 상태`,
  column: `column, list, list name, section, bucket, bucket name, lane, spalte, liste, abschnitt, colonne, columna, lista, sección,
    coluna, colonna, kolom, kolumna, колонка, список`,
  priority: `priority, prio, priorität, priorité, prioridad, prioridade, priorità, prioriteit, priorytet, prioritet, приоритет,
    öncelik, 优先级, 優先級, 優先度, 우선순위`,
  assignee: `assignee, assignees, assignee email, assigned to, assigned, responsible, zuständig, zugewiesen, zugewiesen an,
    verantwortlich, verantwortlicher, bearbeiter, responsable, assigné à, attribué à, asignado, asignado a, responsável, atribuído a,
    assegnatario, assegnato a, responsabile, toegewezen aan, verantwoordelijke, przypisane do, ansvarig, исполнитель, ответственный,
    sorumlu, 负责人, 負責人, 担当者, 担当, 담당자`,
  creator: `creator, creator email, created by, reporter, author, ersteller, erstellt von, autor, créé par, auteur, creado por,
    criado por, creato da, autore, gemaakt door, автор, 创建人, 作成者, 작성자`,
  labels: `labels, label, tags, tag, stichwörter, schlagwörter, étiquettes, etiquetas, etichette, etykiety, метки, теги, etiketler,
    标签, 標籤, ラベル, タグ, 태그, 라벨`,
  due: `due, due date, due on, due at, due by, date due, deadline, fällig, fällig am, fällig bis, fälligkeit, fälligkeitsdatum, frist,
    échéance, date d'échéance, date limite, vencimiento, fecha de vencimiento, fecha límite, fecha de entrega, prazo, vencimento,
    data de vencimento, data de entrega, data limite, scadenza, data di scadenza, vervaldatum, förfallodatum, срок, срок выполнения, дедлайн,
    son tarih, 截止日期, 截止时间, 到期日, 期限, 期日, 締切, 締め切り, 마감일, 기한`,
  start: `start, start date, start on, starts, begin, startdatum, beginn, début, date de début, inicio, fecha de inicio,
    data de início, inizio, data di inizio, begindatum, data rozpoczęcia, начало, дата начала, 开始日期, 開始日, 시작일`,
  created: `created, created at, created on, created date, created time, date created, creation date, date added, erstellt, erstellt am,
    erstellungsdatum, angelegt, créé, créé le, date de création, creado, creada, fecha de creación, criado, criado em, data de criação,
    creato, creato il, data di creazione, aangemaakt, utworzono, skapad, создано, дата создания, 创建时间, 创建日期, 作成日, 생성일`,
  completed: `completed, completed at, completed on, completed date, completed time, date completed, completion date, complete, done,
    done at, done on, done date, date done, is done, closed, closed at, closed on, closed date, date closed, resolved, resolved at, finished,
    finished at, erledigt, erledigt am, abgeschlossen, abgeschlossen am, fertig, terminé, terminé le, fait, date de clôture, completado, completada,
    hecho, fecha de finalización, concluído, concluído em, data de conclusão, completato, completato il, voltooid, afgerond, ukończono,
    выполнено, завершено, дата завершения, 完成时间, 完成日期, 完了日, 完了, 완료일`,
  archived: `archived, archived at, is archived, archiviert, archivé, archivado, arquivado, archiviato, gearchiveerd, в архиве, 已归档, アーカイブ`,
  recurrence: `recurrence, repeat, repeats, recurring, rrule, wiederholung, récurrence, répétition, repetición, recorrência, ricorrenza,
    herhaling, повтор, 重复, 繰り返し, 반복`,
  id: 'id, task id, identifier, issue id, card id, kennung, identifiant, identificador',
  parent: `parent, parent id, parent task, parent task id, parent key, parent item, subtask of, übergeordnet, übergeordnete aufgabe,
    tâche parente, tarea principal, tarefa pai, родительская задача, 父任务, 親タスク`,
  blockers: `blockers, blocked by, depends on, dependencies, predecessors, blockiert durch, blockiert von, abhängig von, vorgänger,
    bloqué par, dépend de, bloqueado por, depende de, зависит от`,
});

/** These count only where no column has a sure name, and then the first of them does. */
const perhaps = [
  vocabulary({
    title: `task, tasks, summary, subject, to do, todos, action item, aufgabe, aufgaben, betreff, zusammenfassung, tâche, tâches, sujet, résumé,
      tarea, tareas, asunto, resumen, tarefa, tarefas, assunto, attività, compito, oggetto, taak, onderwerp, zadanie, uppgift, opgave, úkol,
      задача, задание, тема, завдання, görev, 任务, 任務, タスク, 작업, 할 일`,
    description: `notes, note, details, body, task content, notizen, notiz, bemerkung, bemerkungen, anmerkungen, remarques, notas, detalles,
      observações, notities, notatki, заметки, примечание, 备注, 詳細, 備考, メモ, 메모`,
    status: 'stage, progress, fortschritt, avancement, progreso',
    assignee: 'owner, who, members, person, wer, qui',
    due: 'end date, end, finish, finish date, target date, termin, enddatum, ende, date de fin, fecha de fin, einddatum, 結束日期, 终止日期, 終了日',
    id: 'key, number, no, nr, nummer, numéro, номер, 编号, 番号',
  }),
  vocabulary({
    title: `name, item, issue, activity, action, card, story, ticket, topic, what, content, bezeichnung, thema, was, nom, nombre, actividad,
      nome, atividade, naam, nazwa, namn, название, наименование, 名称, 名前, 이름`,
    labels: 'category, categories, kategorie, kategorien, catégorie, categoría, категория, 分类, カテゴリ',
    due: 'date, when, datum, wann, fecha, data, дата, 日期, 日付, 날짜',
  }),
];

const TIERS: ((header: string) => SheetField | undefined)[] = [surely, ...perhaps];
/** Other fields take one column. */
const SHARED: SheetField[] = ['labels', 'assignee', 'blockers'];

/** Also of "Due date (UTC)". */
const fieldIn = (tier: (typeof TIERS)[number], header: string): SheetField | undefined =>
  tier(header) ?? tier(header.split(/[(（[]/, 1)[0] ?? '');

/** How many fields a row names, if it is a header. */
export const fieldCount = (cells: string[]): number =>
  new Set(cells.flatMap((cell) => TIERS.flatMap((tier) => fieldIn(tier, cell) ?? []))).size;

export function distinctHeaders(cells: string[]): string[] {
  const taken = new Set<string>();
  return cells.map((cell, index) => {
    let header = shortened(cell, 100) || `Column ${index + 1}`;
    while (taken.has(header)) header = `${header} (${index + 1})`;
    taken.add(header);
    return header;
  });
}

/** What each column is read as: first by the choices made, and then by its name. */
export function matchHeaders(cells: string[], headers: string[], choices: Mapping = {}): Mapping[string][] {
  const chosen = new Map(Object.entries(choices));
  const known = new Set(headers);
  for (const header of chosen.keys()) {
    ensure(known.has(header), () =>
      invalid({ mapping: `names "${shortened(header, 100)}", which is no column of the file` }),
    );
  }

  const fields = headers.map((header) => chosen.get(header));
  for (const tier of TIERS) {
    const before = new Set(fields);
    const taken = new Set(before);
    cells.forEach((cell, index) => {
      const field = fields[index] ? undefined : fieldIn(tier, cell);
      if (!field || (SHARED.includes(field) ? before : taken).has(field)) return;
      fields[index] = field;
      taken.add(field);
    });
  }
  return fields.map((field) => field ?? 'extra');
}
