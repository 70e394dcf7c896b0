import type { UserLayout } from './user-layout.js';

/** The first whose signature fits is the file's. */
export const LAYOUTS: UserLayout[] = [];
