% English possessive pronouns, and where English does without.

% 兄と姉 → my brother and sister
owner_implied(noun(_, Traits, Cues), bare) :-
    memberchk(after_kin, Cues), memberchk(kin, Traits), memberchk(poss, Traits), unmodified(Cues), \+ obtained(Cues).

% 人は誰でも → one … one's
singular_owner(Word, _, word(one, [])) :- entry(Word, pron, one, _, _).
% 医者は鞄を開けた → The doctor opened their bag. The sex is not known.
singular_owner(_, unknown, pronoun(3, plural, [one_person])).

% 30代の男性 → a man in his thirties. The expression binds its possessive to the noun that it modifies.
age_group(Decade, Word, Number, pp(in, np(qterm(quant, def, plural, _), noun(Lemma, '', '', [plural_only]),
    [possessor(Owner)]), complement)) :-
    decade(Decade, Lemma),
    (   Number == singular, has(Word, male) -> Owner = pronoun(3, singular, [gender(m)])
    ;   Number == singular, has(Word, female) -> Owner = pronoun(3, singular, [gender(f)])
    ;   Owner = pronoun(3, plural, [])
    ).

decade(Age, Lemma) :-
    Tens is Age // 10,
    nth1(Tens, [teens, twenties, thirties, forties, fifties, sixties, seventies, eighties, nineties], Lemma).
