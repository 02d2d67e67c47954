import type { Turn } from '../pipeline/translation.js';
import { isCompound, type Term } from '../rqlf/term.js';
import type { NounPhraseDecision } from '../transfer/derivation.js';
import type { Rule } from '../transfer/engine.js';
import { decisionsIn } from '../transfer/notes.js';

type Feature = keyof NounPhraseDecision['reasons'];

export type DecidingRules = Partial<Record<Feature, { file: string; line: number }>>;

const FEATURES: Feature[] = ['reference', 'definiteness', 'number'];

function mentions(term: Term, atom: string): boolean {
  return isCompound(term) ? term.args.some((argument) => mentions(argument, atom)) : term === atom;
}

/** The applied rule that names the reason in its head. */
function ruleFor(feature: Feature, decision: NounPhraseDecision, applied: readonly Rule[]): Rule | undefined {
  const reason = decision.reasons[feature];
  const named = applied.filter(({ head }) => isCompound(head, feature) && mentions(head, reason));
  return named.find(({ head }) => mentions(head, decision[feature])) ?? named[0];
}

/** For each noun phrase of a traced turn, where the rules stand that decided it. */
export function decidingRules({ translation, sentences }: Turn): DecidingRules[] {
  const steps = sentences
    .flatMap((sentence) => sentence.steps)
    .map(({ notes, applied }) => ({
      applied,
      decided: new Set(decisionsIn(notes).map((made) => JSON.stringify(made))),
    }));
  return translation.nounPhrases.map((decision) => {
    const key = JSON.stringify(decision);
    const applied = steps.find(({ decided }) => decided.has(key))?.applied.filter(({ line }) => line > 0) ?? [];
    return Object.fromEntries(
      FEATURES.flatMap((feature) => {
        const rule = ruleFor(feature, decision, applied);
        return rule ? [[feature, { file: rule.file, line: rule.line }]] : [];
      }),
    );
  });
}
