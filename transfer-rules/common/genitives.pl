% What A の B means. The head's group decides first, then the classes of A from the most specific, then the class of B.
% A relation is possessor, compound (only for a bare noun), slot(Slot), or a link of word-formation.pl.

genitive_relation(Traits, HeadTraits, Relation) :-
    member(Group, HeadTraits), relation_of_group(Group, Trait, Relation), fits(Trait, Traits).
genitive_relation(Traits, HeadTraits, Relation) :-
    member(Trait, Traits), relation_of_class(Trait, HeadTrait, Relation), fits(HeadTrait, HeadTraits).
genitive_relation(_, HeadTraits, Relation) :- member(HeadTrait, HeadTraits), relation_to_class(HeadTrait, Relation).
genitive_relation(_, _, slot(prep(of))).

fits(any, _) :- !.
fits(Trait, Traits) :- memberchk(Trait, Traits).

% relation_of_group(GroupOfHead, ClassOfModifier, Relation): 猫の写真 → a photo of a cat
relation_of_group(portrays, person, link(depicting)).
relation_of_group(maps, place, link(depicting)).
relation_of_group('occasion-for', abstract, link(for)).
relation_of_group(unlocks, room, link(key_to)).
relation_of_group(solves, information, link(answer_to)).
relation_of_group('replies-to', message, link(answer_to)).
relation_of_group('readies-for', event, link(for)).
relation_of_group('always-of', any, slot(prep(of))).
relation_of_group(plea, abstract, link(request_for)).
relation_of_group('appointment-with', occupation, compound).
relation_of_group('time-for', activity, link(for)).
relation_of_group('admits-to', art, link(for)).
relation_of_group('measured-in', place, slot(loc)).
relation_of_group('forecast-for', place, link(for)).
relation_of_group('week-of', calendar, link(depicting)).
relation_of_group('named-by-matter', abstract, compound).
relation_of_group('always-for', any, link(for)).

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
