% Appointment scheduling between colleagues and business partners (Siegel, section 3.3).

% The domain stack: entities that both speakers know, and of which there is one.
unique('会議').
unique('打ち合わせ').
unique('会社').
unique('昼休み').
unique('カレンダー').
unique('議事録').
unique('議題').
unique('本社').
unique('会場').
unique('締め切り').

% Both speakers know these too, but the company has more than one.
several('従業員').
several('メンバー').
several('資料').
several('参加者').
several('出席者').

% 皆が参加します → Alle Mitarbeiter nehmen teil. Among colleagues, "everyone" means the staff.
transfer(pronoun('皆', []) ==> np(qterm(quant, def, plural, all), Staff, [])) :-
    register(polite), context(scheduling), staff(Staff).

staff('Mitarbeiter') :- target(de).
staff('staff member') :- target(en).
