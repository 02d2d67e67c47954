import { wordMap, wordSet } from './words.js';

/** `verb:past` or `verb:past/participle`, in American usage. */
export const IRREGULAR_VERBS = wordMap(`
  arise:arose/arisen awake:awoke/awoken be:was/been bear:bore/borne beat:beat/beaten begin:began/begun bend:bent
  bet:bet bid:bid bind:bound bite:bit/bitten bleed:bled blow:blew/blown break:broke/broken breed:bred bring:brought
  build:built burst:burst buy:bought cast:cast catch:caught choose:chose/chosen cling:clung come:came/come cost:cost
  creep:crept cut:cut deal:dealt dig:dug dive:dove/dived do:did/done draw:drew/drawn drink:drank/drunk
  drive:drove/driven dwell:dwelt eat:ate/eaten fall:fell/fallen feed:fed feel:felt fight:fought find:found fit:fit
  flee:fled fling:flung fly:flew/flown forbid:forbade/forbidden forsake:forsook/forsaken freeze:froze/frozen
  get:got/gotten forget:forgot/forgotten give:gave/given go:went/gone grind:ground grow:grew/grown hang:hung have:had
  hear:heard hide:hid/hidden hit:hit hold:held hurt:hurt keep:kept kneel:knelt know:knew/known lay:laid lead:led
  leave:left lend:lent let:let lie:lay/lain light:lit lose:lost make:made mean:meant meet:met mow:mowed/mown pay:paid
  prove:proved/proven put:put quit:quit read:read rid:rid ride:rode/ridden ring:rang/rung rise:rose/risen run:ran/run
  say:said see:saw/seen seek:sought sell:sold send:sent set:set sew:sewed/sewn shake:shook/shaken shed:shed
  shine:shone shoot:shot show:showed/shown shrink:shrank/shrunk shut:shut sing:sang/sung sink:sank/sunk sit:sat
  slay:slew/slain sleep:slept slide:slid sling:slung slit:slit sow:sowed/sown speak:spoke/spoken speed:sped
  spend:spent spin:spun spit:spat split:split spread:spread spring:sprang/sprung stand:stood steal:stole/stolen
  stick:stuck sting:stung stink:stank/stunk stride:strode/stridden strike:struck string:strung strive:strove/striven
  swear:swore/sworn sweep:swept swell:swelled/swollen swim:swam/swum swing:swung take:took/taken teach:taught
  tear:tore/torn tell:told think:thought throw:threw/thrown thrust:thrust tread:trod/trodden wake:woke/woken
  wear:wore/worn weave:wove/woven weep:wept wet:wet win:won wind:wound wring:wrung write:wrote/written`);

/** A verb made of one of these and an irregular verb inflects like that verb: overcome, misunderstand. */
export const VERB_PREFIX =
  /^(?:baby|be|broad|fore?|in|inter|mis|off|out|over|par|pre|proof|re|sight|type|under|un|up|with)$/;

/** Verbs that only look prefixed. */
export const REGULAR_VERBS = wordSet('behave belie relay');

/** Verbs of several syllables that stress the last, or double its consonant all the same. */
export const DOUBLING_VERBS = wordSet(`
  abhor acquit admit allot annul backlog begin commit compel concur confer control debug defer deter dispel embed emit
  enrol equip excel expel forbid forget format handicap impel incur infer kidnap occur omit outwit overlap patrol
  permit prefer program propel rebel recap recur refer regret remit repel submit transfer transmit unplug unwrap unzip
  wiretap zigzag`);
