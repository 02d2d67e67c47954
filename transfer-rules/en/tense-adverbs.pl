% signals(+Kind): an adverb of the clause goes with one English tense.
signals(Kind) :- entry(_, adv, Text, _, _), time_adverb(Text, Kind), !.

time_adverb(Text, Kind) :- time_adverbs(Kind, Texts), memberchk(Text, Texts).

time_adverbs(already, [already]).
time_adverbs(yet, [yet]).
time_adverbs(ever, [ever, 'even once']).
time_adverbs(so_far, ['so far', 'until now', 'since then', 'for some time', 'since long ago', 'in recent years']).
time_adverbs(lately, [recently, lately]).
time_adverbs(span, ['all the time', 'for a long time', 'for many years', 'for hours', 'for days', 'for weeks',
                    'for months', 'for a while', 'for generations']).
time_adverbs(now, [now, 'right now', 'at the moment', currently]).
time_adverbs(once, [again, once, 'never again', 'ever again']).
time_adverbs(past, ['just now', 'a little while ago', 'a short while ago', earlier, 'the other day', 'last time',
                    'long ago', 'in the past', 'once upon a time', 'at that time', then, 'at first', initially,
                    'one day', 'one morning', 'one night', 'the day before', 'the next day', 'the next morning']).
time_adverbs(future, [later, soon, shortly, 'sometime soon', someday, 'before long', 'sooner or later', 'next time',
                      'at a later date', 'from now on', 'going forward', 'in the future', 'in the near future',
                      'as soon as possible']).
