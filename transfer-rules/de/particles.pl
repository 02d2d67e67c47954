% particle(Particle, Class, Slot): the general meaning of a particle, by the class of its noun. The first that fits
% counts.

particle(time, calendar, prep(when, when)).
particle(time, day, prep('an+dat', when)).
particle(time, an, prep('an+dat', when)).
particle(time, any, prep('in+dat', when)).

particle(extent, any, prep('+acc', when)).

particle('に', place, loc).
particle('に', meal, by('zu+dat')).
particle('に', period, prep('in+dat', when)).
particle('に', calendar, prep('für+acc', when)).
particle('に', person, iobj) :- \+ context(adjective).
particle('に', artifact, loc).
particle('に', body, loc).
particle('に', any, prep('für+acc')).

particle('で', calendar, prep(when, when)).
particle('で', period, prep('in+dat', when)).
particle('で', time, prep('zu+dat', when)).
particle('で', place, loc).
particle('で', furniture, loc).
particle('で', vehicle, by('mit+dat')).
particle('で', message, means('per+acc')).
particle('で', language, prep('auf+dat', manner)).
% 渋滞で遅れる → wegen eines Staus
particle('で', incident, prep('wegen+gen', manner)) :- entry(_, v, _, _, Traits), memberchk(schedule, Traits).
particle('で', illness, prep('wegen+gen', manner)).
particle('で', weather, prep('wegen+gen', manner)).
particle('で', trip, prep('auf+dat', manner)).
% 学会で京都に行く → zu einer Konferenz nach Kyoto fahren
particle('で', meeting, prep('zu+dat', manner)) :- travels_for.
particle('で', event, loc).
particle('で', organisation, loc).
particle('で', document, loc).
particle('で', price, prep('für+acc', manner)).
particle('で', work, by('wegen+gen')).
particle('で', activity, prep('bei+dat', manner)).
particle('で', field, prep('in+dat', where)).
particle('で', state, prep('in+dat', manner)).
particle('で', any, prep('mit+dat', manner)).

particle('と', agent, prep('mit+dat', manner)).
particle('と', name, prep('', complement)).
particle('と', text, prep('', complement)).
particle('と', any, prep('mit+dat', manner)).

particle('から', time, prep('von+dat', when)) :- context(range).
particle('から', time, prep('seit+dat', when)) :- ( context(ongoing) ; entry(_, _, 'weh|tun', _, _) ).
particle('から', time, prep('ab+dat', when)).
% 4人から3人に変更する → von vier auf drei Personen
particle('から', any, prep('von+dat')) :- context(range), entry(_, v, _, _, Traits), memberchk(schedule, Traits).
particle('から', region, prep('aus+dat', goal)) :- \+ context(range).
particle('から', room, prep('aus+dat', goal)).
particle('から', container, prep('aus+dat', goal)).
particle('から', any, prep('von+dat', goal)).

particle('まで', time, prep('bis zu+dat', when)).
particle('まで', building, prep('zu+dat', goal)).
particle('まで', company, prep('zu+dat', goal)).
particle('まで', name, prep('nach+dat', goal)).
particle('まで', place, prep('zu+dat', goal)).
particle('まで', organisation, prep('zu+dat', goal)).
particle('まで', any, prep('bis zu+dat', goal)).

% 秋より春が好きだ → lieber als den Herbst
particle('より', Class, prep('als+acc', complement)) :-
    member(Class, [abstract, artifact, substance, animal, plant]), any_word(likes).
particle('より', any, prep(als, complement)).
particle(like, any, prep(wie, complement)).
particle(through, route, prep('auf+dat', goal)).
particle(through, any, prep('durch+acc', goal)).
particle(agent, any, prep('von+dat', manner)).
particle('の', any, prep('von+dat')).
particle('は', time, prep(when, when)).
particle('は', place, loc).
particle('は', person, prep('für+acc', sentence)) :- context(adjective).
particle('は', any, prep('bei+dat', sentence)).
particle(beneficiary, any, prep('für+acc', manner)).
