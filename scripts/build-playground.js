import { copyFile } from 'node:fs/promises';
import { build } from 'esbuild';

await build({
  entryPoints: ['web/playground/main.js'],
  outdir: 'dist/playground',
  bundle: true,
  minify: true,
  legalComments: 'linked',
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});
await copyFile('web/playground/index.html', 'dist/playground/index.html');
