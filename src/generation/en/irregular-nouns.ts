import { wordMap, wordSet } from './words.js';

export const IRREGULAR_PLURALS = wordMap(`
  alga:algae alumnus:alumni appendix:appendices axis:axes bacterium:bacteria cactus:cacti criterion:criteria
  curriculum:curricula czech:czechs datum:data echo:echoes elf:elves embargo:embargoes epoch:epochs fungus:fungi
  hero:heroes hoof:hooves larva:larvae louse:lice matrix:matrices medium:media monarch:monarchs mosquito:mosquitoes
  nucleus:nuclei ox:oxen passerby:passersby passer-by:passers-by phenomenon:phenomena potato:potatoes radius:radii
  stimulus:stimuli stomach:stomachs tomato:tomatoes tornado:tornadoes torpedo:torpedoes vertebra:vertebrae veto:vetoes
  volcano:volcanoes`);

/** These also end compounds: businessman, grandchild, bookshelf. */
export const IRREGULAR_ENDINGS = wordMap(`
  calf:calves child:children foot:feet goose:geese half:halves knife:knives leaf:leaves life:lives loaf:loaves man:men
  mouse:mice person:people scarf:scarves self:selves shelf:shelves sis:ses thief:thieves tooth:teeth wife:wives
  wolf:wolves`);

/** Nouns that only look like such compounds. */
export const REGULAR_NOUNS = wordSet('german human mongoose ottoman roman shaman talisman');

export const UNCHANGED_PLURALS = wordSet(`
  aircraft baht bison carp cattle children cod corps crossroads data deer headquarters means media men moose offspring
  people percent personnel police salmon samurai series sheep shrimp spacecraft species squid staff swiss trout tuna
  women won yen yuan`);
