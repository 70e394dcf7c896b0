import { expect, test } from 'vitest';
import { startApp } from '../../support/app.js';
import { lockWrites } from '../../support/place.js';

test("a write outwaits its time-out while one of the server's own long imports is under way", async () => {
  const { place } = await startApp();
  const app = await startApp({ statementTimeoutMs: 2000 }, place);
  const rows = Array.from({ length: 6000 }, (_, index) => `u${index}@example.com,User ${index},30`);

  // The test's lock stands in for the import's, and ends the import one time-out after the write began to wait.
  const unlock = await lockWrites(place);
  const adding = app.addUser({ name: 'Patient' });
  const report = await app.upload('users', ['email,name,age', ...rows].join('\n')).finally(unlock);
  expect(report).toMatchObject({ status: 503 });
  expect([(await adding).name, await app.count('users')]).toEqual(['Patient', 1]);
});
