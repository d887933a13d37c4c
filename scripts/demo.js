// Builds and audits examples/shop, and shows what the build added.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const inShop = { cwd: pathOf('../examples/shop'), stdio: 'inherit' };

console.log('In examples/shop:');
for (const args of [['build'], ['build', '--quiet', '--output', 'dist/docs.html'], ['audit']]) {
  console.log(`\n$ oasmith ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [pathOf('../dist/oasmith.cjs'), ...args], inShop);
  if (status !== 0) process.exit(status ?? 1);
}

console.log('\nWhat the build added to one operation:\n');
const diff = ['--no-pager', 'diff', '--no-index', '--unified=1000', 'openapi.yaml', 'dist/openapi.yaml'];
const { stdout } = spawnSync('git', diff, { cwd: inShop.cwd, encoding: 'utf8' });
console.log(
  /^ +\/orders:.*?(?=^ +\/me:)/ms.exec(stdout ?? '')?.[0] ?? 'Compare openapi.yaml with dist/openapi.yaml.',
);
console.log(
  'The result is examples/shop/dist/openapi.yaml. Open examples/shop/dist/docs.html to see it rendered.',
);
