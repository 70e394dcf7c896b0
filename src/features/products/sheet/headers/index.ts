import { DUTCH } from './dutch.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { ITALIAN } from './italian.js';
import { PORTUGUESE } from './portuguese.js';
import { SPANISH } from './spanish.js';

/** All are tried on every file, so a header that two languages share is listed once. */
export const TRANSLATIONS = [GERMAN, FRENCH, SPANISH, ITALIAN, DUTCH, PORTUGUESE];
