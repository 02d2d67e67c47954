% What A の B means. The head word decides first, then the classes of A from the most specific, then the class of B.
% A relation is possessor, compound (only for a bare noun), slot(Slot), or a link of word-formation.pl.

genitive_relation(Traits, Head, _, Relation) :- relation_of_word(Head, Trait, Relation), fits(Trait, Traits).
genitive_relation(Traits, _, HeadTraits, Relation) :-
    member(Trait, Traits), relation_of_class(Trait, HeadTrait, Relation), fits(HeadTrait, HeadTraits).
genitive_relation(_, _, HeadTraits, Relation) :- member(HeadTrait, HeadTraits), relation_to_class(HeadTrait, Relation).
genitive_relation(_, _, _, slot(prep(of))).

fits(any, _) :- !.
fits(Trait, Traits) :- memberchk(Trait, Traits).

% relation_of_word(Head, ClassOfModifier, Relation): 猫の写真 → a photo of a cat; 遅刻の理由 → the reason for the delay
relation_of_word('写真', person, link(depicting)).
relation_of_word('地図', place, link(depicting)).
relation_of_word('理由', abstract, link(for)).
relation_of_word('鍵', room, link(key_to)).
relation_of_word('答え', information, link(answer_to)).
relation_of_word('返事', message, link(answer_to)).
relation_of_word('準備', event, link(for)).
relation_of_word('議事録', any, slot(prep(of))).
relation_of_word('お願い', abstract, link(request_for)).
relation_of_word('予約', occupation, compound).
relation_of_word('時間', activity, link(for)).
relation_of_word('時期', abstract, link(for)).
relation_of_word('機会', abstract, link(for)).
relation_of_word('切符', art, link(for)).
relation_of_word('チケット', art, link(for)).
relation_of_word('気温', place, slot(loc)).
relation_of_word('天気予報', place, link(for)).
relation_of_word('週', calendar, link(depicting)).
relation_of_word('件', abstract, compound).
relation_of_word('進め方', any, link(for)).
relation_of_word('案内状', event, link(for)).
relation_of_word('数', any, slot(prep(of))).
relation_of_word('末', any, slot(prep(of))).

% relation_of_class(ClassOfModifier, ClassOfHead, Relation)
relation_of_class(pronoun, any, possessor).
relation_of_class(calendar, any, slot(prep(when, when))).
relation_of_class(period, information, link(for)).
relation_of_class(period, any, slot(prep(of))).
relation_of_class(person, any, possessor).
relation_of_class(animal, body, possessor).
relation_of_class(language, any, compound).
relation_of_class(material, concrete, compound).
relation_of_class(field, agent, compound).
relation_of_class(field, event, compound).
relation_of_class(field, activity, compound).
relation_of_class(sport, any, compound).
relation_of_class(season, any, compound).
relation_of_class(day, artifact, compound).
relation_of_class(day, event, slot(prep(When, when))) :- link_word(on_day, When).
relation_of_class(illness, medicine, link(against)).
relation_of_class(food, substance, compound).
relation_of_class(plant, substance, compound).
relation_of_class(region, position, slot(prep(of))).
relation_of_class(region, attribute, slot(prep(of))).
relation_of_class(region, rank, slot(prep(of))).
relation_of_class(region, region, slot(prep(of))).
relation_of_class(region, weather, slot(loc)).
relation_of_class(region, information, slot(prep(of))).
relation_of_class(region, any, slot(loc)).
relation_of_class(room, concrete, slot(loc)).
relation_of_class(place, building, slot(loc)).
relation_of_class(organisation, associate, slot(loc)).
relation_of_class(organisation, room, slot(loc)).
relation_of_class(organisation, event, compound).
relation_of_class(organisation, agent, slot(prep(of))).
relation_of_class(organisation, position, slot(prep(of))).
relation_of_class(organisation, any, possessor).
relation_of_class(building, plan, compound).
relation_of_class(vehicle, document, compound).
relation_of_class(vehicle, incident, compound).
relation_of_class(food, building, compound).
relation_of_class(activity, tool, compound).
relation_of_class(animal, document, link(about)).
relation_of_class(event, money, link(for)).
relation_of_class(event, message, link(about)).
relation_of_class(event, document, link(for)).
relation_of_class(event, plan, link(for)).
relation_of_class(event, time, slot(prep(of))).
relation_of_class(illness, person, link(having)).
relation_of_class(work, vehicle, link(for)).
relation_of_class(price, money, slot(prep(of))).
relation_of_class(price, concrete, link(for)).
relation_of_class(field, document, link(about)).

% relation_to_class(ClassOfHead, Relation): 予算の会議 → the budget meeting; 新しい予算の会議 → the meeting on the new budget
relation_to_class(meeting, compound).
relation_to_class(meeting, link(on_topic)).
relation_to_class(message, link(about)).
relation_to_class(story, link(about)).
relation_to_class(plan, link(for)).
relation_to_class(occupation, compound).
relation_to_class(money, link(for)).
relation_to_class(season, compound).
