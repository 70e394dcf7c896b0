import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const FOLDER = 'dist/admin';

const { outputFiles } = await build({
  entryPoints: ['web/admin/main.tsx'],
  outdir: FOLDER,
  entryNames: '[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  legalComments: 'linked',
  define: { 'process.env.NODE_ENV': '"production"' },
  write: false,
  logLevel: 'error',
});

await rm(FOLDER, { recursive: true, force: true });
await mkdir(FOLDER, { recursive: true });
let page = await readFile('web/admin/index.html', 'utf8');
for (const { path, contents } of outputFiles) {
  // Kept only compressed, which is how nearly every browser asks for them.
  await writeFile(`${path}.gz`, gzipSync(contents, { level: 9 }));
  if (basename(path).startsWith('main-')) page = page.replace(`{main${extname(path)}}`, basename(path));
}
await writeFile(`${FOLDER}/index.html`, page);
