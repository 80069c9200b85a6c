import { vocabulary } from '../../table/words.ts';

const fieldOfName = vocabulary({
  title: `Summary, Zusammenfassung, Résumé, Resumen, Resumo, Riepilogo, Samenvatting, Podsumowanie, Тема, Резюме, 要約, 概要, 摘要, 요약`,
  key: `Issue key, Work item key, Vorgangsschlüssel, Clé de ticket, Clé du ticket, Clé de la demande, Clave de incidencia,
    Clave de la incidencia, Chave da item, Chave do item, Chave do problema, Chave da pendência, Chiave ticket, Issuecode, Klucz zgłoszenia,
    Ключ проблемы, Ключ задачи, Ключ запроса, 課題キー, 问题关键字, 事务密钥, 이슈 키`,
  id: `Issue id, Work item id, Vorgangs-ID, ID de ticket, ID du ticket, ID de la incidencia, ID da item, ID do item, ID ticket,
    Идентификатор задачи, Идентификатор проблемы, 課題 ID, 问题ID, 이슈 ID`,
  status: 'Status, État, Statut, Estado, Situação, Stato, Статус, ステータス, 状态, 상태',
  category: `Status Category, Statuskategorie, Catégorie d'état, Categoría de estado, Categoria do status, Categoria di stato,
    Statuscategorie, Категория статуса, ステータス カテゴリ, 状态类别, 상태 범주`,
  resolution:
    'Resolution, Lösung, Resolución, Resolução, Risoluzione, Oplossing, Rozwiązanie, Решение, 解決状況, 解决结果, 해결책',
  priority:
    'Priority, Priorität, Priorité, Prioridad, Prioridade, Priorità, Prioriteit, Priorytet, Приоритет, 優先度, 优先级, 우선 순위',
  project: `Project name, Space name, Projektname, Nom du projet, Nombre del proyecto, Nome do projeto, Nome progetto, Projectnaam,
    Nazwa projektu, Название проекта, プロジェクト名, 项目名称, 프로젝트 이름`,
  about: `Project description, Space description, Projektbeschreibung, Description du projet, Descripción del proyecto,
    Descrição do projeto`,
  assignee: `Assignee, Bearbeiter, Zugewiesene Person, Responsable, Personne assignée, Persona asignada, Responsável, Assegnatario,
    Uitvoerder, Osoba przypisana, Исполнитель, 担当者, 经办人, 담당자`,
  reporter:
    'Reporter, Autor, Rapporteur, Informador, Relator, Richiedente, Melder, Автор, 報告者, 报告人, 보고자',
  created:
    'Created, Erstellt, Création, Créé, Creada, Creado, Criado, Creato, Creati, Aangemaakt, Utworzono, Создано, 作成日, 创建日期, 已创建, 만듦',
  resolved:
    'Resolved, Erledigt, Gelöst, Résolu, Résolue, Resuelta, Resuelto, Resolvido, Risolto, Opgelost, Дата решения, Решено, 解決日, 已解决, 해결됨',
  due: `Due date, Due, Fälligkeitsdatum, Fällig, Date d'échéance, Échéance, Fecha de vencimiento, Fecha de entrega, Data limite,
    Data de entrega, Data di scadenza, Vervaldatum, Termin, Срок исполнения, 期限, 到期日, 截止日期, 기한`,
  start:
    'Start date, Startdatum, Date de début, Fecha de inicio, Data de início, Data di inizio, Дата начала, 開始日',
  labels:
    'Labels, Stichwörter, Étiquettes, Etiquetas, Rótulos, Categorias, Etichette, Etykiety, Метки, ラベル, 标签, 레이블',
  description:
    'Description, Beschreibung, Descripción, Descrição, Descrizione, Beschrijving, Opis, Описание, 説明, 描述, 설명',
  comment: `Comment, Comments, Kommentar, Kommentieren, Commentaire, Comentario, Comentarios, Comentar, Commento, Opmerking, Komentarz,
    Комментарий, コメント, 评论, 댓글`,
  attachment:
    'Attachment, Anhang, Pièce jointe, Adjunto, Archivo adjunto, Anexo, Allegato, Bijlage, Вложение, 添付ファイル, 附件',
  parent: 'Parent, Parent id, Übergeordnet, Principal, Pai, Родитель, 親',
  parentKey: 'Parent key, Epic Link, Übergeordneter Schlüssel, Clé parent, Clave principal, Chave pai',
  blockers: `Inward issue link (Blocks), Inward work item link (Blocks), Lien du ticket entrant (Blocks),
    Enlace a la incidencia entrante (Blocks)`,
  blocks: `Outward issue link (Blocks), Outward work item link (Blocks), Lien de ticket sortant (Blocks),
    Enlace a la incidencia saliente (Blocks)`,
  unused: `Project key, Project type, Project lead, Project lead id, Project url, Space key, Space type, Space lead, Space lead id,
    Assignee Id, Reporter Id, Creator, Creator Id, Updated, Last Viewed, Votes, Watchers, Watchers Id, Work Ratio, Rank, Issue color,
    Development, Parent summary, Status Category Changed, Projektschlüssel, Projekttyp, Projektleiter, ID des Projektleiters,
    ID der zugewiesenen Person, ID des Autors, Ersteller, Ersteller-ID, Aktualisiert, Zuletzt angezeigt, Stimmen, Beobachter,
    ID des Beobachters, Clé de projet, Mise à jour, Clave del proyecto, Actualizada, Votos`,
});

export type JiraField = Exclude<ReturnType<typeof fieldOfName>, 'unused' | undefined>;

/** "Custom field (Story Points)" as "Story Points". */
export const withoutCustomField = (header: string): string =>
  /^(?:Custom field|Benutzerdefinierte Felder|Champs personnalisés|Campo personalizado) \((.+)\)$/i.exec(
    header,
  )?.[1] ?? header;

export function jiraFieldOf(header: string): ReturnType<typeof fieldOfName> {
  const name = withoutCustomField(header);
  const field = fieldOfName(name);
  // A team's own field may share its name with one of Jira's.
  return name === header || field === 'start' || field === 'parentKey' || field === 'unused'
    ? field
    : undefined;
}
