import { join, resolve } from 'node:path';
import type { Settings } from '../../../config/settings.js';

const MAX_NAME_BYTES = 255;

// No paths, hidden files, drive letters, streams or Windows devices, so that a name is safe on any system.
const BARE_NAME = /^(?!\.)(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))[^/\\:\p{Cc}\p{Cs}]+$/iu;

export const isBareName = (name: string) => BARE_NAME.test(name) && Buffer.byteLength(name) <= MAX_NAME_BYTES;

export const exportFolder = ({ exportDir, dataDir }: Settings) =>
  resolve(exportDir ?? join(dataDir, 'exports'));
