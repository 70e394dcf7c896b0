import { context } from 'esbuild';

const folder = import.meta.dirname;
const bundler = await context({
  entryPoints: [`${folder}/main.ts`],
  outdir: folder,
  bundle: true,
  format: 'esm',
  write: false,
});
const { port } = await bundler.serve({
  servedir: folder,
  host: '127.0.0.1',
  port: Number(process.argv[2] ?? 5173),
});
console.log(
  `The form is at http://127.0.0.1:${port}. Start Stockroom with --cors-origins http://127.0.0.1:${port}`,
);
