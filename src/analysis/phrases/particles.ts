/**
 * `case` particles give a role, `focus` particles a mark, and `joins` link a noun to the next one.
 * と is both a case and a join; the parser decides.
 */
export interface Particle {
  kind: 'case' | 'focus' | 'joins';
  /** The role or mark that it stands for. */
  name: string;
}

export const PARTICLES = new Map<string, Particle>();

function define(kind: Particle['kind'], rows: string): void {
  for (const row of rows.split(' ')) {
    const spellings = row.split(',');
    for (const spelling of spellings) PARTICLES.set(spelling, { kind, name: spellings[0] ?? '' });
  }
}

define('case', 'が を に へ と で,にて から まで,迄 より');
define(
  'focus',
  'は,って,なんて,とかって というのは,とは,というものは,と言うのは,っていうのは も だけ,のみ しか さえ,すら でも,だって',
);
define(
  'focus',
  'ばかり,ばっかり こそ など,なんか,等,みたいなの,みたいなやつ,のようなの くらい,ぐらい,位 ほど,と同じくらい,と同じぐらい 自身,自体,そのもの の方,のほう とも,ともに,共に',
);
define('focus', 'というの,っていうの,と言うの,っての,とかいうの');
define('joins', 'の,な や,とか,やら,だの および,及び,並びに,そして,&,・ か,または,又は,あるいは,もしくは,それとも');
define('joins', 'だけでなく,だけではなく,ばかりでなく,のみならず,だけじゃなく,だけじゃなくて');
define('joins', 'ではなく,でなく,じゃなく,ではなくて,じゃなくて');
define('joins', 'という,と言う,っていう,って言う,ていう,といった,との名の');

/** Suffixes that a noun takes without an entry of their own. */
export const AFFIXES = new Map([
  ...['たち', '達', 'ら', '等', 'ども', 'がた'].map((text): [string, string] => [text, 'plural']),
  ...['的', '性', '化', '全体', '同士', '済み', '分', '式', '風'].map((text): [string, string] => [text, text]),
]);
