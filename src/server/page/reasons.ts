/** The steps of the cascade in plain words. */
const REASONS = new Map(
  Object.entries({
    aimed_at: 'It is what someone aims at, not a particular one.',
    apposition: 'It describes the name or noun beside it.',
    ascriptive: 'It says what kind of thing the subject is.',
    bare_noun: 'This noun takes no article in this language.',
    clues: 'The particles and words around it point this way.',
    complement: 'It is the complement of “to be”.',
    copula_agreement: 'It agrees with the subject.',
    countability: 'The noun cannot be counted in this language.',
    default: 'Nothing points another way.',
    default_possessive: 'With such a noun, this language normally says whose it is.',
    definition: 'The sentence defines it.',
    determiner: 'A word before it picks out a referent.',
    domain: 'The domain has several of them.',
    emotive_object: 'Likes and dislikes are about a whole kind.',
    equivalent: 'The chosen equivalent settles it.',
    existential: 'The sentence introduces it.',
    forcing_modifier: 'A word such as この, 同じ or 次の, a superlative or an ordinal singles it out.',
    generic: 'It stands for a whole kind.',
    genitive: 'A の phrase ties it to a referent.',
    in_group: 'The Japanese word itself tells whose it is.',
    introduced_kin: 'A relative is introduced here.',
    is_a: 'The sentence says what such things are.',
    kind_subject: 'The verb is said of a whole kind.',
    mentioned_before: 'It was mentioned before, and is on the discourse stack.',
    numeral: 'The Japanese counts it.',
    of_kind: 'It names the kind of something else.',
    one_each: 'Each of several owners has one.',
    owner_implied: 'Its owner is clear without a possessive.',
    partitive: 'A part or an amount of it is meant.',
    plural_only: 'The noun has only a plural in this language.',
    quantifier: 'A quantifier takes the place of the article.',
    relative_clause: 'A relative clause picks out a referent.',
    restricted: 'A clause or a の phrase tells which one is meant.',
    stated: 'The Japanese states it.',
    stated_possessor: 'The Japanese says whose it is.',
    unique_in_domain: 'The domain has only one of them.',
    unique_noun: 'There is normally just one that can be meant.',
    usage: 'In real text, this noun mostly has it in such a place.',
  }),
);

/** A step from the user's own rules goes by its name. */
export function describeReason(name: string): string {
  return REASONS.get(name) ?? `${name.charAt(0).toUpperCase()}${name.slice(1).replaceAll('_', ' ')}.`;
}
