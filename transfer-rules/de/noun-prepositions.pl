% A の B is "B des A", unless the German noun B governs a preposition.

% 食事の希望 → ein Wunsch zum Essen; 開発の経験 → Erfahrung in der Entwicklung
genitive(np(Q, Word, Modifiers, Cues), Traits, Head, _, pp(Preposition, Phrase, complement)) :-
    entry(Head, n, noun(Lemma, _, _, _), _, _), noun_preposition(Lemma, Preposition),
    \+ any_of([agent, time, field, language, region], Traits),
    transfer(np(Q, Word, Modifiers, Cues) ==> Phrase).

% 予算についての質問 → eine Frage zum Budget
modifier(of(postposition(About), Value), Head, _, Item) :-
    entry(About, postp, 'über+acc', _, _), entry(Head, n, noun(Lemma, _, _, _), _, _),
    noun_preposition(Lemma, Preposition), fill(prep(Preposition), Value, [], Item).

noun_preposition(Noun, Preposition) :- governed_by(Preposition, Nouns), memberchk(Noun, Nouns), !.

governed_by('zu+dat', ['Wunsch', 'Frage', 'Anfrage', 'Information', 'Meinung', 'Kommentar', 'Feedback', 'Einzelheit',
    'Unterlagen', 'Umfrage', 'Anmerkung', 'Rückmeldung', 'Einladung', 'Alternative', 'Zugang', 'Anleitung', 'Beitrag']).
governed_by('für+acc', ['Grund', 'Frist', 'Budget', 'Kostenvoranschlag', 'Angebot', 'Rechnung', 'Quittung', 'Gebühr',
    'Idee', 'Vorschlag', 'Kandidat', 'Verantwortung', 'Erlaubnis', 'Genehmigung', 'Beispiel', 'Voraussetzung',
    'Strategie', 'Konzept', 'Lösung', 'Ersatz', 'Werbung', 'Trick', 'Tipp', 'Vorbereitungen', 'Ansprechpartner']).
governed_by('mit+dat', ['Erfahrung', 'Problem']).
governed_by('an+dat', ['Interesse', 'Bedarf', 'Mangel', 'Teilnahme', 'Kritik']).
governed_by('über+acc', ['Bericht', 'Beschwerde', 'Gerücht', 'Überblick', 'Vortrag', 'Artikel', 'Diskussion']).
governed_by('auf+acc', ['Rabatt', 'Reaktion', 'Antrag', 'Hinweis']).
governed_by('nach+dat', ['Nachfrage', 'Suche']).
