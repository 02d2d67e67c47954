% Passives and causatives that German builds differently.

% 赤ちゃんに泣かれた → Das Baby weinte. German has no passive for suffering what another does.
voice([passive|Operators], Traits, Frame, Parts0, Operators, Frame, [arg('が', Agent, Marks)|Parts]) :-
    \+ memberchk(tr, Traits), \+ memberchk('に'=_, Frame), \+ memberchk('を'=_, Frame), \+ has_role('を', Parts0),
    \+ has_role(quote, Parts0),
    take_arg('に', Agent, Marks, Parts0, Parts1), ( is_a(Agent, person) ; is_a(Agent, animal) ),
    take_arg('が', person(_, _, _, _), Parts1, Parts), !.

% 母に野菜を食べさせられた → Meine Mutter ließ mich Gemüse essen.
voice([causative, passive|Operators], _, Frame, Parts0, [causative|Operators], Frame,
        [arg('が', Agent, Marks), item(causee(Causee))|Parts]) :-
    take_arg('に', Agent, Marks, Parts0, Parts1), Marks \== [guessed], is_a(Agent, person),
    take_arg('が', Victim, Parts1, Parts), !, transfer(Victim ==> Causee).

% 橋は建設中です → Die Brücke wird gerade gebaut. The builder is not the speaker, and does not matter.
voice([progressive], Traits, Frame, Parts0, [], ['を'=subj|Frame], [item(passive(process))|Parts]) :-
    memberchk(create, Traits), \+ register(humble), take_arg('が', person(1, _, _, _), [guessed], Parts0, Parts),
    has_arg('を', Thing, [topic], Parts), is_a(Thing, place), !.

% 荷物を運ばせた → ließ das Gepäck tragen. Who does it may go unsaid.
voice([causative|Operators], _, Frame, Parts0, ['have-done'|Operators], Frame, Parts) :-
    Operators \= [passive|_], take_arg('に', person(3, _, _, _), [guessed], Parts0, Parts),
    has_arg('を', Thing, Parts), \+ is_a(Thing, living), \+ is_a(Thing, person), !.

% 翻訳を頼まれた → Ich wurde gebeten, …: who is asked is the one spoken to.
patient_slot(Traits, Frame, Parts, Slot) :-
    memberchk(speech, Traits), memberchk('に'=Slot, Frame), memberchk('を'=prep(_), Frame),
    has_arg('が', Value, Parts), is_a(Value, person), Slot == obj.
% 絵が展示されている → Bilder werden ausgestellt. A thing is what is moved or made, not the place or the product.
patient_slot(_, Frame, Parts, obj) :-
    \+ memberchk('を'=_, Frame), memberchk('に'=Slot, Frame), has_arg('が', Value, Parts), \+ is_a(Value, agent),
    ( memberchk(Slot, [loc, goal]) ; has_arg('に', Other, Parts), \+ is_a(Other, agent) ).

% ここで売られている → wird hier verkauft
stative_passive(Traits, process) :- ( memberchk(give, Traits) ; memberchk(consume, Traits) ), !.
