import { DEFAULT_SETTINGS, type Settings } from '../config/settings.js';

const STORE_RULE_NAMES = ['minAge', 'maxAge', 'ageOptional', 'lowStock', 'timeZone'] as const;

/** The settings that inputs' rules and the schema follow. */
export type StoreRules = Pick<Settings, (typeof STORE_RULE_NAMES)[number]>;

/** Those settings alone, which are safe to hand to a thread. */
export function storeRulesOf(settings: StoreRules): StoreRules {
  return Object.fromEntries(STORE_RULE_NAMES.map((name) => [name, settings[name]])) as StoreRules;
}

const SETTING = new RegExp(`\\{(${STORE_RULE_NAMES.join('|')})\\}`, 'g');

/** Puts a setting's value where a description has its name, as in `{lowStock}`. */
export const withSettingsNamed = (description: string, rules: StoreRules) =>
  description.replace(SETTING, (_, name: keyof StoreRules) => String(rules[name]));

/** Makes one value for each set of rules, however many apps share it. */
export function perStoreRules<T>(make: (rules: StoreRules) => T): (rules?: StoreRules) => T {
  const byValue = new Map<string, T>();
  // Spares each imported row the making of a key.
  const byIdentity = new WeakMap<StoreRules, T>();
  return (given = DEFAULT_SETTINGS) => {
    let made = byIdentity.get(given);
    if (made === undefined) {
      const rules = storeRulesOf(given);
      const key = JSON.stringify(rules);
      made = byValue.get(key) ?? make(rules);
      byValue.set(key, made);
      byIdentity.set(given, made);
    }
    return made;
  };
}
