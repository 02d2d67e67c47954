% The cues of the partner's English and German. See cues-japanese.pl.

cue_pattern(en, time, '@').
cue_pattern(en, question, '[?]|^(how|what) about').
cue_pattern(en, which, '\\b(what time|when|which day)\\b').
cue_pattern(en, past, '\\b(was|were|met|last time|ago)\\b(?! (hoping|thinking|wondering))').
cue_pattern(en, evening, 'dinner|drinks').
cue_pattern(en, suggest, '(how|what) about|shall we|could we|can we|let.s|instead').
cue_pattern(en, offer, 'about @|let.s|suggest|propose|prefer|would (be|like|suit|work)|(can|could) (do|make|offer)\\b').
cue_pattern(en, offer, 'please|better|take').
cue_pattern(en, invite, 'meet|call|visit|come|time|propose|prefer').
cue_pattern(en, prefer, 'better|prefer|rather|instead').
cue_pattern(en, free, '(?<!not |n.t )\\b(free|available|works|suits)\\b').
cue_pattern(en, bare, '^.{0,10}@.{0,8}$').
cue_pattern(en, settle, 'see you|it is[.!]*$|i.ll be there').
cue_pattern(en, yes, '^(yes|yeah|yep)\\b|(?<!not )\\b(sure|fine|great|perfect|agreed|deal|confirmed|of course)\\b').
cue_pattern(en, yes, '(sounds|is|.s) good|see you|be there').
cue_pattern(en, acknowledge, '^(ok|okay|all right|alright|understood|got it|noted|good\\W*$)').
cue_pattern(en, keep, 'as planned|(keep|stick to|leave) (it|the original)').
cue_pattern(en, refuse, '^no\\b(?! (problem|worries))|can.?t(?! wait)|cannot').
cue_pattern(en, refuse, 'n.t (work|suit|make|be able|possible|good|available|free)|unable|unavailable|impossible').
cue_pattern(en, refuse, 'not (possible|available|free|good|work)|no good|neither|too (early|late)').
cue_pattern(en, refuse, 'is (bad|difficult|out)').
cue_pattern(en, busy, 'busy|booked up|fully booked|(?<!right )away|\\boff\\b|out of|holiday(?!s!)|vacation|on leave').
cue_pattern(en, busy, 'travell?ing|another (meeting|appointment)|conflict|tied up').
cue_pattern(en, sudden, 'come up|came up|no longer|any ?more|after all').
cue_pattern(en, sorry, 'sorry|afraid|unfortunately').
cue_pattern(en, cancel, 'cancel|call (it )?off|another time').
cue_pattern(en, defer, '(me|ll|to) check|get back to you|let you know|not sure|maybe\\W*$|think about').
cue_pattern(en, change, '\\b(move|push|reschedule|postpone|change|shift|instead)\\b').
cue_pattern(en, reschedule, 'reschedule|postpone').
cue_pattern(en, correct, 'i meant|correction|my mistake|typo').
cue_pattern(en, rethink, 'actually|sorry').
cue_pattern(en, pick_1, 'the (first|former|earlier)\\b|option 1').
cue_pattern(en, pick_2, 'the second\\b|option 2').
cue_pattern(en, pick_3, 'the third\\b|option 3').
cue_pattern(en, pick_last, 'the (last|latter|later)\\b').
cue_pattern(en, aside, 'train|flight|plane|deadline|\\bdue\\b|weather').
cue_pattern(en, errand, '\\b(send|e-?mail|share|submit|deliver)\\b').

cue_pattern(de, time, '@').
cue_pattern(de, question, '[?]').
cue_pattern(de, which, '\\bwann\\b|wie ?viel Uhr').
cue_pattern(de, past, '\\b(war|waren|hatten?|letztes Mal)\\b').
cue_pattern(de, evening, 'Abendessen|Bier').
cue_pattern(de, suggest, 'wie (wäre|ist|sieht)|könn(t?en|te) wir|ginge|stattdessen|lieber').
cue_pattern(de, offer, 'wie wäre|schlage|Vorschlag|lieber|besser|könnte|ginge|würde|bitte|nehme|sagen wir|treffen').
cue_pattern(de, invite, 'treffen|Termin|kommen|schlage').
cue_pattern(de, prefer, 'lieber|besser|stattdessen').
cue_pattern(de, free, '\\b(passt|geht|klappt|kann ich|ich kann|Zeit|frei)\\b').
cue_pattern(de, bare, '^.{0,10}@.{0,8}$').
cue_pattern(de, settle, '^(dann )?bis (dann|@)|wir sehen uns').
cue_pattern(de, yes, '^ja\\b|einverstanden|gerne?\\b|perfekt|prima|super|wunderbar|abgemacht|in Ordnung').
cue_pattern(de, yes, '(sehr|ist|klingt) gut|bis dann|kein Problem').
cue_pattern(de, acknowledge, '^(ok|okay|gut\\b|alles klar|verstanden|genau)').
cue_pattern(de, keep, 'wie geplant|bleib(t|en) (es|wir) (bei|dabei)').
cue_pattern(de, refuse, '^nein\\b|\\bnicht\\b(?! schlecht| sicher)|keine Zeit|schlecht|unmöglich|ungünstig|schwierig').
cue_pattern(de, refuse, 'zu (früh|spät)|verhindert').
cue_pattern(de, busy, 'Urlaub|unterwegs|Messe|Dienstreise|Geschäftsreise|ausgebucht|belegt').
cue_pattern(de, busy, '(schon|bereits|anderen) .*Termin|außer Haus').
cue_pattern(de, sudden, 'dazwischen|doch nicht|nicht mehr').
cue_pattern(de, sorry, 'leider|tut mir leid|Entschuldig').
cue_pattern(de, cancel, 'absagen|sage .* ab\\b|stornier|fällt .*aus|ein andermal').
cue_pattern(de, defer, 'prüfe|nachsehen|nachschauen|melde mich|Bescheid|nicht sicher|vielleicht\\W*$|überleg').
cue_pattern(de, change, 'verschieb|verleg|änder|stattdessen').
cue_pattern(de, reschedule, 'verschieben|verlegen').
cue_pattern(de, correct, 'ich meinte|Korrektur|vertippt|sondern').
cue_pattern(de, rethink, '\\bdoch\\b|Entschuldig').
cue_pattern(de, pick_1, '\\bde[rn] erste').
cue_pattern(de, pick_2, '\\bde[rn] zweite').
cue_pattern(de, pick_3, '\\bde[rn] dritte').
cue_pattern(de, pick_last, '\\bde[rn] letzte').
cue_pattern(de, aside, '\\bZug\\b|Flug|Frist|Abgabe|Wetter').
cue_pattern(de, errand, 'schick|sende|liefer|maile').

% An hour in another zone is not converted.
cue_pattern(after, aside,
    '^[. ]*(here|(my|our|German|Berlin) time|CES?T|MES?Z|bei (uns|mir)|(deutscher|unserer|meiner) Zeit)\\b').
cue_pattern(before, deadline, '\\b(by|before|spätestens) (the |am )?$').
cue_pattern(before, until, '\\b(until|till|through|\\w (ich|wir) bis|bin bis) (the |zum )?$').
cue_pattern(before, replaced, '\\b(instead of|statt|anstatt) (am |um )?$').
cue_pattern(before, excepted, '\\b(except|außer) (on |am )?$').
