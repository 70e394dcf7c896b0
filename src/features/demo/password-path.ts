import { join, resolve } from 'node:path';
import type { Settings } from '../../config/settings.js';

export const demoPasswordPath = ({ dataDir }: Settings) => join(resolve(dataDir), 'demo.password');
