import { hasJapanese } from '../analysis/sentences.js';
import { japaneseTalk } from '../analysis/talk/index.js';
import { partnerTalk } from '../calendar/partner-talk.js';
import { partnerLanguage } from '../calendar/partner.js';
import type { Discourse } from '../dialogue/discourse.js';
import { NEW_AGENDA } from '../negotiation/agenda.js';
import { cuesOfRules } from '../negotiation/cues.js';
import { followTurn, type Move, type ResolvedTime } from '../negotiation/follow.js';
import type { Language } from '../rqlf/target.js';
import { translateTurn, type Translation, type Turn } from './translation.js';
import type { Inspection, Machinery } from './utterance.js';

export interface DatedTranslation extends Translation {
  /** In source order. */
  times: ResolvedTime[];
  /** Set if this is a partner's turn, which is passed through. */
  language?: Language;
}

export interface DatedTurn extends Turn {
  translation: DatedTranslation;
  moves: Move[];
}

export interface DatedUtterance {
  text: string;
  speaker?: string;
  /** The local time at which it was said. */
  now: string;
  /** For quoting it; without, the turns are counted. */
  line?: number;
}

/** The warnings that bear on what was agreed. */
export function calendarWarnings({ status, warnings }: Translation): string[] {
  return warnings.filter((warning) => status === 'refused' || /^(?:date|negotiation):/.test(warning));
}

/** `translateTurn`, with the utterance's times on the calendar and the negotiation moved on. */
export function translateDatedTurn(
  { text, speaker = '', now, line }: DatedUtterance,
  discourse: Discourse,
  machinery: Machinery,
  inspection?: Inspection,
): DatedTurn {
  const turn = translateTurn(text, speaker, discourse, machinery, inspection);
  const { translation, sentences } = turn;
  if (translation.status === 'refused' || !text.trim())
    return { ...turn, translation: { ...translation, times: [] }, moves: [] };
  const isJapanese = hasJapanese(text.normalize('NFKC'));
  const language = isJapanese ? undefined : partnerLanguage(text);
  const { engine, lexicon } = machinery;
  const cues = cuesOfRules(engine);
  const talk = language ? partnerTalk(text, language, now, cues) : japaneseTalk(text, sentences, lexicon, cues);
  const said = { text, speaker, now, line, talk, speechActs: sentences.map(({ speechAct }) => speechAct) };
  const { agenda, times, moves, warnings } = followTurn(said, discourse.agenda ?? NEW_AGENDA, engine);
  return {
    translation: {
      ...translation,
      warnings: [...translation.warnings, ...warnings],
      times,
      ...(language && { language }),
    },
    sentences,
    discourse: { ...turn.discourse, agenda },
    moves,
  };
}
