const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|tue|thu|fri';
const UNIT = '(?:week|work)?days?|weekends?|(?:week|fortnight|month|quarter|year)s?|sat|sun|mon|wed';
const ORDINAL = String.raw`\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth|last`;

/** Words that join a day to what stands before it, or that change which day it is. */
const JOINING = [
  'after|before|from|since|until|till|to|through|thru|between|of|for|than|and|or|not|except|starting|beginning|ending',
  'every|each|other|next|early|mid|around|almost|once|twice|times|daily|(?:bi)?weekly|monthly|yearly',
  ORDINAL,
  WEEKDAY,
].join('|');

const UNFINISHED = new RegExp(
  String.raw`(?:^|\s)(?:${JOINING}|[&+]|(?:every|each|once an?|twice an?|per)(?: \S+){0,3} (?:${UNIT}))(?: the)?,?$`,
  'i',
);

/**
 * Whether a title stops in the middle of words about time, as "Pay on the 1st of" or "Call a week from" does. What
 * was read after it is then only a part of a phrase, and would give the wrong day.
 */
export const isUnfinished = (title: string): boolean => UNFINISHED.test(title);
