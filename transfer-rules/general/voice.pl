% voice(+Operators, +Traits, +Frame, +Parts, -Operators, -Frame, -Parts): passives and causatives redraw the frame.

voice([First|Operators], _, Frame, Parts, [First|Operators], Frame, Parts) :-
    \+ memberchk(First, [passive, causative, resultative]), !.

% 待たされた → I was made to wait: said as an obligation.
voice([causative, passive|Operators], _, Frame, Parts, [must|Operators], Frame, Parts) :- !.

% 子供を行かせる, 子供に本を読ませる: the one who acts is the causee.
voice([causative|Operators], Traits, Frame, Parts0, [causative|Operators], Frame, [item(causee(Causee))|Parts]) :-
    ( has_arg('を', Object, Parts0), ( \+ memberchk(tr, Traits) ; is_a(Object, living) ; is_a(Object, person) ),
      \+ ( any_arg('に', Doer, [], Parts0), is_a(Doer, agent) ) -> Role = 'を' ; has_role('に',
          Parts0) -> Role = 'に' ; Role = 'を' ),
    take_arg(Role, Value, Parts0, Parts), !,
    transfer(Value ==> Causee).
% 楽しませてくれた → made me enjoy it. A favour is done to the speaker.
voice([causative|Operators], Traits, Frame, Parts, [causative|Operators], Frame, [item(causee(Causee))|Parts]) :- !,
    (   memberchk(thing, Traits) -> Causee = pronoun(3, singular, [])
    ;   ( memberchk('for-me', Operators) ; speech_act(request) ) -> Causee = pronoun(1, singular, [])
    ;   Causee = pronoun(3, singular, [gender(m)])
    ).

% 机の上に置いてある → is put on the desk
voice([resultative|Operators], _, Frame, Parts0, Operators, ['を'=subj|Frame], [item(passive(state))|Parts]) :- !,
    ( has_role('を', Parts0), take_guess('が', Parts0, Parts) -> true ; Parts = Parts0 ).

% 財布を盗まれた → My wallet was stolen. The one who suffers owns the thing.
voice([passive|Operators], Traits, Frame, Parts0, Result, NewFrame, Parts) :-
    \+ memberchk('に'=iobj, Frame),
    take_arg('を', np(Q, Noun, Modifiers, Cues), Marks, Parts0, Parts1),
    take_arg('が', Victim, Parts1, Parts2), !,
    Thing = np(Q, Noun, [of('の', Victim)|Modifiers], [genitive(person)|Cues]),
    voice([passive|Operators], Traits, Frame, [arg('が', Thing, Marks)|Parts2], Result, NewFrame, Parts).

% 先生にほめられた → I was praised by the teacher.
voice([passive|Operators], Traits, Frame, Parts0, Result, NewFrame, Parts) :-
    patient_slot(Traits, Frame, Parts0, Slot),
    (   take_any_arg(Role, Agent, Marks, Parts0, Parts1), agent_role(Role, Agent), \+ governed_goal(Role, Agent, Frame)
    ->  true
    ;   Agent = none, Parts1 = Parts0
    ),
    (   passivises(Slot)
    ->  (   Operators = [progressive|Rest], \+ context(under_way) -> stative_passive(Traits, Kind)
        ;   Rest = Operators, Kind = process
        ),
        Result = Rest, NewFrame = ['が'=subj|Frame],
        (   Agent == none -> Parts = [item(passive(Kind))|Parts1]
        ;   Parts = [item(passive(Kind)), arg(agent, Agent, Marks)|Parts1]
        )
    ;   % The target verb has no passive with this subject, so the clause stays active.
        Result = Operators, NewFrame = ['が'=Slot, agent=subj|Frame],
        (   Agent == none -> anyone(Anyone), Parts = [item(subject(Anyone))|Parts1]
        ;   Parts = [arg(agent, Agent, Marks)|Parts1]
        )
    ), !.
voice(Operators, _, Frame, Parts, Operators, Frame, Parts).

% 夕食に招待された: a thing in the verb's own frame is no agent.
governed_goal('に', Value, Frame) :- memberchk('に'=_, Frame), \+ is_a(Value, agent), \+ is_a(Value, animal).

% 大統領に選ばれた: the post is what one is made.
governed_goal('に', Value, Frame) :-
    is_a(Value, rank), ( memberchk('に'=pred, Frame) -> true ; memberchk('に'=prep('zu+dat'), Frame) ).

agent_role('に', Value) :-
    \+ is_a(Value, place), \+ is_a(Value, time), \+ is_a(Value, document), \+ is_a(Value, information).
agent_role(postposition('によって'), _).
agent_role('から', Value) :- is_a(Value, person).

patient_slot(_, Frame, Parts, Slot) :- memberchk('に'=Slot, Frame), ( has_role('を', Parts) ; has_role(quote, Parts) ),
    has_arg('が', Value, Parts), is_a(Value, agent).
patient_slot(_, Frame, _, Slot) :- memberchk('を'=Slot, Frame).
patient_slot(Traits, Frame, _, Slot) :- \+ memberchk(tr, Traits), memberchk('に'=Slot, Frame).
patient_slot(_, _, _, obj).

stative_passive(Traits, process) :-
    ( memberchk(speech, Traits) ; memberchk(think, Traits) ; memberchk(emotion, Traits) ; memberchk(action, Traits) ),
    !.
stative_passive(_, state).
