import { describe, expect, it } from 'vitest';
import { mergeText } from '../merge.ts';

/** `{old|ours|theirs}` marks a place that is edited, with `=` for a side that leaves it alone. */
function versionsOf(marked: string) {
  const version = (pick) =>
    marked.replace(
      /\{(.*?)\|(.*?)\|(.*?)\}/gs,
      (_, old, ours, theirs) => pick(ours, theirs).find((text) => text !== '=') ?? old,
    );
  return {
    base: version(() => []),
    ours: version((ours) => [ours]),
    theirs: version((_, theirs) => [theirs]),
    both: version((ours, theirs) => [ours, theirs]),
  };
}

function expectMerge(marked: string) {
  const { base, ours, theirs, both } = versionsOf(marked);
  expect(mergeText(base, ours, theirs)).toBe(both);
  expect(mergeText(base, theirs, ours)).toBe(both);
  expect(mergeText(base, ours, both)).toBe(both);
  expect(mergeText(base, theirs, both)).toBe(both);
}

describe('two edits of one paragraph', () => {
  it.each([
    'We meet on {Monday|Tuesday|=}. Bring the {plans|=|drawings}.',
    'Send the {report|invoice|=} to {Ana|=|Ben} today.',
    'Fix {login|signup|=} {bug|=|error}',
    'Buy {|oat |=}milk{|=| today}',
    'Call {Ana|Ben|=}{|=| today} about it',
    'It is {really ||=}a good plan for {us|=|them}.',
    'The pump is old. {The valve leaks. ||=}{The|=|=} tank is {full|=|empty}.',
    '{|First this. |=}Then that.{|=| At last the rest.}',
    '{One is here|Something else entirely|=}. {Two is there|=|Quite another thing}.',
    'The {red|blue|blue} car is {old|new|=} and the bike is {slow|=|fast}.',
    'We need {milk|bread|=}.{| Ask Ana.| Ask Ana.}',
    'From {10.5|11.5|=} to {20.5|=|20.7} metres',
    'See [the {plan|map|=}](https://example.com/{a|=|b}) first',
    'Die {Größe|Höhe|=} ist {schön|=|übel}.',
    '{Завтра|Сегодня|=} мы идём в {парк|=|музей}.',
    '我们{明天|后天|=}去北京开会，然后去{上海|=|广州}。',
    '我们{明天|后天|=}坐火车去{北京|=|南京}',
    '{明日|今日|=}は東京で{会議|=|試験}があります。',
    '{พรุ่งนี้|วันนี้|=}เราจะไปประชุมที่{กรุงเทพ|=|เชียงใหม่}',
    'Go {👩‍👩‍👧|👩‍👩‍👦|=} team {🇩🇪|=|🇩🇰} now',
    'One is here.{ |\n\n|=}Two is {there|=|gone}.',
    'One is here.{ |\n|=}{Two|=|Three} is there.',
    'One is here.{ |\n\n|=}Two is {there|=|gone}.\n\nThe end.',
    'Start.\n\nOne is {here|=|near}.{\n\n| |=}Two is {there|=|gone}.\n\nThe end.',
    '今天下雨。{|\n|=}我们{明天|=|后天}再去。',
    '{|Above\n|=}One is {here|near|=}. Two is {there|=|gone}.{|\nBelow|=}',
    'One is {here|near|=} and there{|=| too}{|\nBelow|=}',
    'Top\r\nOne is {here|near|=} and there{|=| too}{|\r\nBelow|=}',
    'One is here.{ |\r\n\r\n|=}Two is {there|=|gone}.\r\nThe end.\r\n',
    'One {a|=|b}{\n|\r\n|=}Two{\n|\r\n|=}Three',
    '- [{ |x|=}] Buy {milk|=|bread}',
    '- [{ |x|=}] {Buy milk|=|Get some bread}\n- [ ] Call Ana',
    '- [ ] {Buy milk|=|Get bread}\n- [{x| |=}] {Call Ana|=|Phone Ben}',
    '{|=|- [ ] Call Ana\n}- [{ |x|=}] Buy {|=|oat }milk',
    '- [{ |x|=}] Buy {milk|=|bread}{|=|\n- [ ] Call Ana}',
    '1. [{ |x|=}] {买牛奶|=|买面包}',
    '{a|A|=} and {b|=|B}\nkept\n{c|C|=}\n{d|=|D}\nkept\n{e|=|E} or {f|F|=}',
  ])('merge, in either order and however often they are sent: %j', expectMerge);

  it.each([
    ['We meet on Monday.', 'We meet on Tuesday.', 'We meet on Friday.'],
    ['The colour is red', 'The color is red', 'The colours is red'],
    ['Buy milk now', 'Buy oat milk now', 'Buy soy milk now'],
    ['Buy milk', 'Buy milk today', 'Buy milk today or never'],
    ['Buy milk now', 'Buy milk, eggs now', 'Buy milk quickly now'],
    ['Call Ana', 'Call Ben tomorrow', 'Call Ana today'],
    ['One. Two.', 'One. New here. Two.', 'One. Something else. Two.'],
    ['One is here. Two is there.', 'One is here.', 'One is here. Two is gone.'],
    ['One is here. Two is not there.', 'One is here.', 'One is here. Two is there.'],
    ['The pump is old. The valve leaks.', 'The valve leaks.', 'A pump is old. The valve leaks.'],
    ['Check hall A. Check hall B.', 'Check hall B.', 'Clean hall A. Check hall B.'],
    ['Top\nBuy milk', 'Top', 'Top\nBuy milk today'],
    ['Buy milk\nEnd', 'End', 'Please Buy milk\nEnd'],
    ['Buy milk', '', 'Buy milk today'],
    ['', 'One', 'Two'],
    ['Buy milk', 'Call Ana', 'Buy oat milk'],
    ['Please send the report to Ana.', 'I have cancelled the order.', 'Please send the final report to Ana.'],
    [
      'We ship the new build on Friday.',
      'They ship a new parcel on Friday.',
      'We test the old build until Friday.',
    ],
    ['今天下雨。我们明天去。', '今天下雨。', '今天下雨。我们后天去。'],
    ['我们明天去北京', '我们明天去南京', '我们明天去北海'],
    ['It is 10.5 long', 'It is 11.5 long', 'It is 10.7 long'],
    ['It is 5 now', 'It is -5 now', 'It is 7 now'],
    ['It is 5 now', 'It is .5 now', 'It is 7 now'],
    ['It costs 1 000 000 now', 'It costs 2 000 000 now', 'It costs 1 000 500 now'],
    ['Weigh 5 kg now', 'Weigh 6 kg now', 'Weigh 5 g now'],
    ['Due 2027-03-12 sharp', 'Due 2027-04-12 sharp', 'Due 2027-03-31 sharp'],
    ['It is due on March 12, 2027', 'It is due on April 12, 2027', 'It is due on March 31, 2027'],
    ['We meet at 10:30 am', 'We meet at 11:30 am', 'We meet at 10:30 pm'],
    ['会議は2027年3月12日です', '会議は2027年4月12日です', '会議は2027年3月31日です'],
    ['我们在三月十二日开会', '我们在四月十二日开会', '我们在三月十五日开会'],
    ['See https://a.example/x?y=1', 'See https://b.example/x?y=1', 'See https://a.example/x?y=2'],
    ['See https://a.example/東京/地図', 'See https://b.example/東京/地図', 'See https://a.example/東京/写真'],
    ['Use user_id.max()', 'Use team_id.max()', 'Use user_id.min()'],
    ['Go 👩‍👩‍👧 go', 'Go 👨‍👩‍👧 go', 'Go 👩‍👩‍👦 go'],
    ['Go 👍 go', 'Go 👍🏽 go', 'Go 👎 go'],
    ['- [ ] Buy milk\n- [ ] Call Ana', '- [ ] Call Ana', '- [x] Buy milk\n- [ ] Call Ana'],
    ['- [ ] Dig\n- [ ] Sow\n- [ ] Hoe', '- [ ] Hoe\n- [ ] Sow\n- [ ] Dig', '- [x] Dig\n- [ ] Sow\n- [ ] Hoe'],
    ['- [ ] Buy milk', '- [ ] Call Ana\n- [ ] Get bread', '- [x] Buy milk'],
    ['- [ ] Buy milk\n- [ ] Call Ana', '- [ ] Call Ana now\n- [ ] Dig', '- [x] Buy milk\n- [ ] Call Ana'],
  ])('clash: %j as %j and %j', (base, ours, theirs) => {
    expect([mergeText(base, ours, theirs), mergeText(base, theirs, ours)]).toEqual([undefined, undefined]);
  });

  it('clash around an edit that changes more than 1,000 words', () => {
    const around = (word: string, count: number, middle: string) =>
      `${word} `.repeat(count) + middle + ` ${word}`.repeat(count);
    const merge = (count: number) =>
      mergeText(
        around('a', 1, 'one. Two. Three'),
        around('b', count, 'one. Two. Three').replace('b', 'b.'),
        around('a', 1, 'one. Four. Three'),
      );
    expect(merge(400)).toContain('b one. Four. Three b');
    expect(merge(600)).toBeUndefined();
  });

  it.each(['word ', '我们明天去北京开会。', 'เราจะไปประชุม'])(
    'merge far apart in 100,000 characters of %j',
    (unit) => {
      const part = (length: number) => unit.repeat(length / unit.length);
      const { base, ours, theirs, both } = versionsOf(`${part(100)}{|A|=}${part(99_700)}{|=|Z}${part(100)}`);
      expect(mergeText(base, ours, theirs) === both).toBe(true);
    },
  );
});
