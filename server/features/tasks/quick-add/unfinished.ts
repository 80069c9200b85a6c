import { dayAtEndOf } from './due-phrase.ts';

const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)days?|tue|thu|fri';
const MONTH =
  '(?:jan|febr)uary|march|april|may|june|july|august|(?:sept|nov|dec)ember|october|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec';
const SPAN = '(?:week|work)?days?|(?:weekend|week|fortnight|month|quarter|year)s?';
const ORDINAL = String.raw`\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth|last`;

/** Endings that join a day to what stands before it, or that change which day it is. */
const ENDINGS = [
  'after|before|from|since|until|till|to|through|thru|between|of|for|than|and|or|not|except|starting|beginning|ending',
  'the|[&+]|every|each|other|next|(?:up)?coming|following|early|mid|around|almost|once|twice|times',
  '(?:(?:bi|semi|half)-?)?(?:dai|night|week|fortnight|month|quarter|year|annual)ly',
  ORDINAL,
  WEEKDAY,
  `(?:in|this|next|every|each) (?:${MONTH})`,
  String.raw`(?:\d+|an?|one|two|three|four|five|six|few|this|next|last|coming|following) (?:${SPAN})`,
  String.raw`(?:every|each|once an?|twice an?|per)(?: \S+){0,3} (?:${SPAN}|sat|sun|mon|wed)`,
];

const UNFINISHED = new RegExp(String.raw`(?:^|\s)(?:${ENDINGS.join('|')})$`, 'i');

/**
 * Whether a title itself stops in words about time, as "Pay on the 1st of" or "Call next week" does. What was read
 * after it is then only a part of a phrase, and would give the wrong day.
 */
export function isUnfinished(title: string, today: string): boolean {
  const words = title.replace(/,$/, '');
  return UNFINISHED.test(words) || dayAtEndOf(words, today) !== undefined;
}
