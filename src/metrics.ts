import { Registry } from 'prom-client';
import type { Settings } from './config/settings.js';

// A process can hold several servers, and each has settings of its own.
const registries = new WeakMap<Settings, Registry>();

/** What this server shows at `/metrics`. To add to it: `new Counter({ name, help, registers: [metricsOf(runtime)] })`. */
export function metricsOf({ settings }: { settings: Settings }): Registry {
  const registry = registries.get(settings) ?? new Registry();
  registries.set(settings, registry);
  return registry;
}
