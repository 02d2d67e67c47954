% genitive_relation(Modifier, Head, Relation): what A の B means, by the classes of A and B. The first that fits counts.

genitive_relation(pronoun, any, possessor).
genitive_relation(calendar, any, slot(prep(when, when))).
genitive_relation(period, any, slot(prep(of))).
genitive_relation(person, any, possessor).
genitive_relation(animal, body, possessor).
genitive_relation(language, any, compound).
genitive_relation(material, concrete, compound).
genitive_relation(field, agent, compound).
genitive_relation(field, event, compound).
genitive_relation(field, activity, compound).
genitive_relation(sport, any, compound).
genitive_relation(season, any, compound).
genitive_relation(region, position, slot(prep(of))).
genitive_relation(region, attribute, slot(prep(of))).
genitive_relation(region, rank, slot(prep(of))).
genitive_relation(region, region, slot(prep(of))).
genitive_relation(region, information, slot(prep(of))).
genitive_relation(region, any, slot(loc)).
genitive_relation(room, concrete, slot(loc)).
genitive_relation(animal, document, slot(prep(About))) :- word(about, About).
genitive_relation(event, money, slot(prep(For))) :- word(for, For).
genitive_relation(any, any, slot(prep(of))).
