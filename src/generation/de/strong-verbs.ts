import { wordSet, wordsOf } from './grammar.js';

export interface PrincipalParts {
  /** Third person singular. */
  present: string;
  preterite: string;
  participle: string;
}

/*
 * Infinitive, present, preterite, participle. Verbs with an inseparable prefix are derived from their base. Where a
 * verb has both conjugations (senden, wenden, schaffen, bewegen, saugen), the weak one serves unless it is listed.
 */
const TABLE = `
backen backt backte gebacken; befehlen befiehlt befahl befohlen; beginnen beginnt begann begonnen
beißen beißt biss gebissen; bergen birgt barg geborgen; bersten birst barst geborsten; biegen biegt bog gebogen
bieten bietet bot geboten; binden bindet band gebunden; bitten bittet bat gebeten; blasen bläst blies geblasen
bleiben bleibt blieb geblieben; braten brät briet gebraten; brechen bricht brach gebrochen
brennen brennt brannte gebrannt; bringen bringt brachte gebracht; denken denkt dachte gedacht
dreschen drischt drosch gedroschen; dringen dringt drang gedrungen; dürfen darf durfte gedurft
empfehlen empfiehlt empfahl empfohlen; erlöschen erlischt erlosch erloschen; erschaffen erschafft erschuf erschaffen
erklimmen erklimmt erklomm erklommen
erschrecken erschrickt erschrak erschrocken; erwägen erwägt erwog erwogen; essen isst aß gegessen
fahren fährt fuhr gefahren; fallen fällt fiel gefallen; fangen fängt fing gefangen; fechten ficht focht gefochten
finden findet fand gefunden; flechten flicht flocht geflochten; fliegen fliegt flog geflogen
fliehen flieht floh geflohen; fließen fließt floss geflossen; fressen frisst fraß gefressen
frieren friert fror gefroren; gären gärt gor gegoren; gebären gebärt gebar geboren; geben gibt gab gegeben
gedeihen gedeiht gedieh gediehen; gehen geht ging gegangen; gelingen gelingt gelang gelungen
gelten gilt galt gegolten; genesen genest genas genesen; genießen genießt genoss genossen
geschehen geschieht geschah geschehen; gewinnen gewinnt gewann gewonnen; gießen gießt goss gegossen
gleichen gleicht glich geglichen; gleiten gleitet glitt geglitten; graben gräbt grub gegraben
greifen greift griff gegriffen; haben hat hatte gehabt; halten hält hielt gehalten; hängen hängt hing gehangen
hauen haut haute gehauen; heben hebt hob gehoben; heißen heißt hieß geheißen; helfen hilft half geholfen
kennen kennt kannte gekannt; klingen klingt klang geklungen; kneifen kneift kniff gekniffen
knien kniet kniete gekniet
kommen kommt kam gekommen; können kann konnte gekonnt; kriechen kriecht kroch gekrochen; laden lädt lud geladen
lassen lässt ließ gelassen; laufen läuft lief gelaufen; leiden leidet litt gelitten; leihen leiht lieh geliehen
lesen liest las gelesen; liegen liegt lag gelegen; lügen lügt log gelogen; mahlen mahlt mahlte gemahlen
meiden meidet mied gemieden; melken melkt melkte gemolken; messen misst maß gemessen
misslingen misslingt misslang misslungen; mögen mag mochte gemocht; müssen muss musste gemusst
nehmen nimmt nahm genommen; nennen nennt nannte genannt; pfeifen pfeift pfiff gepfiffen
preisen preist pries gepriesen; quellen quillt quoll gequollen; raten rät riet geraten; reiben reibt rieb gerieben
reißen reißt riss gerissen; reiten reitet ritt geritten; rennen rennt rannte gerannt; riechen riecht roch gerochen
ringen ringt rang gerungen; rinnen rinnt rann geronnen; rufen ruft rief gerufen; salzen salzt salzte gesalzen
saufen säuft soff gesoffen; scheiden scheidet schied geschieden; scheinen scheint schien geschienen
scheißen scheißt schiss geschissen; schelten schilt schalt gescholten; schieben schiebt schob geschoben
schießen schießt schoss geschossen; schlafen schläft schlief geschlafen; schlagen schlägt schlug geschlagen
schleichen schleicht schlich geschlichen; schleifen schleift schliff geschliffen
schließen schließt schloss geschlossen; schlingen schlingt schlang geschlungen
schmeißen schmeißt schmiss geschmissen; schmelzen schmilzt schmolz geschmolzen
schneiden schneidet schnitt geschnitten; schreiben schreibt schrieb geschrieben; schreien schreit schrie geschrien
schreiten schreitet schritt geschritten; schweigen schweigt schwieg geschwiegen
schwellen schwillt schwoll geschwollen; schwimmen schwimmt schwamm geschwommen
schwinden schwindet schwand geschwunden; schwingen schwingt schwang geschwungen; schwören schwört schwor geschworen
sehen sieht sah gesehen; sein ist war gewesen; singen singt sang gesungen; sinken sinkt sank gesunken
sinnen sinnt sann gesonnen; sitzen sitzt saß gesessen; sollen soll sollte gesollt; speien speit spie gespien
spinnen spinnt spann gesponnen; sprechen spricht sprach gesprochen; sprießen sprießt spross gesprossen
springen springt sprang gesprungen; stechen sticht stach gestochen; stehen steht stand gestanden
stehlen stiehlt stahl gestohlen; steigen steigt stieg gestiegen; sterben stirbt starb gestorben
stinken stinkt stank gestunken; stoßen stößt stieß gestoßen; streichen streicht strich gestrichen
streiten streitet stritt gestritten; tragen trägt trug getragen; treffen trifft traf getroffen
treiben treibt trieb getrieben; treten tritt trat getreten; trinken trinkt trank getrunken
trügen trügt trog getrogen; tun tut tat getan; verbleichen verbleicht verblich verblichen
verderben verdirbt verdarb verdorben; verdrießen verdrießt verdross verdrossen
vergessen vergisst vergaß vergessen; verlieren verliert verlor verloren
verschleißen verschleißt verschliss verschlissen; verzeihen verzeiht verzieh verziehen
wachsen wächst wuchs gewachsen; waschen wäscht wusch gewaschen; weichen weicht wich gewichen
weisen weist wies gewiesen; werben wirbt warb geworben; werden wird wurde geworden; werfen wirft warf geworfen
wiegen wiegt wog gewogen; winden windet wand gewunden; wissen weiß wusste gewusst; wollen will wollte gewollt
wringen wringt wrang gewrungen; ziehen zieht zog gezogen; zwingen zwingt zwang gezwungen`;

export const STRONG_VERBS: ReadonlyMap<string, PrincipalParts> = new Map(
  TABLE.trim()
    .split(/[;\n]/)
    .map((row) => {
      const [infinitive = '', present = '', preterite = '', participle = ''] = wordsOf(row);
      return [infinitive, { present, preterite, participle }];
    }),
);

/** They only look like a prefix on a strong verb. */
export const WEAK_LOOKALIKES = wordSet('bereiten begleiten umringen verleiden verhängen behängen erhängen');

/** "Das Bild hing", but "er hängte das Bild auf". */
export const WEAK_WHEN_TRANSITIVE = wordSet('hängen erschrecken weichen');

export const MODALS = wordSet('dürfen können mögen möchten müssen sollen wollen');
