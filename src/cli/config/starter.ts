/** Plans a first config from what a document has, and writes it as commented YAML. */
import { basename, extname, resolve } from 'node:path';
import { Document, isDocument, isMap, isNode, isSeq, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import type { OpenApiDocument } from '../../document/types.js';
import { isSwagger } from '../../document/version.js';
import { formatOfPath } from '../../io/write.js';
import { throwIfErrors } from '../../pipeline/error.js';
import { isError } from '../../pipeline/findings.js';
import { Chain, type StarterStep } from './starter/chain.js';
import { errorsStep } from './starter/errors.js';
import { recogniseGenerator } from './starter/generators.js';
import { securityStep } from './starter/security.js';
import { addCleanup, addExamples, addTagGroups } from './starter/steps.js';

export interface StarterOptions {
  /** The error preset, in place of the one that suits the document. */
  readonly preset?: string;
  /** Write drafts of the missing examples. */
  readonly scaffold?: boolean;
}

export async function planStarter(
  input: OpenApiDocument,
  inputPath: string,
  configPath: string,
  options: StarterOptions,
) {
  const chain = new Chain(input, configPath);
  if (isSwagger(input)) {
    const comment = 'Turns Swagger 2.0 into OpenAPI 3, which the other steps need.';
    const converted = await chain.try({ comment, entry: { convertVersion: { to: '3.1' } } });
    throwIfErrors(converted.findings);
    chain.add(converted);
  }
  const generator = recogniseGenerator(inputPath, input, chain.document);
  await addCleanup(chain);

  const security = securityStep(chain.document);
  const secured = security && (await chain.try(security));
  if (secured && !secured.findings.some(isError)) chain.add(secured);

  const errors = await chain.try(errorsStep(chain.document, generator, options.preset));
  if (options.preset) throwIfErrors(errors.findings);
  if (!errors.findings.some(isError)) chain.add(errors);

  const drafted = await addExamples(chain, options.scaffold ?? false);
  await addTagGroups(chain);
  return { generator, steps: chain.steps, finished: chain.document, drafted };
}

interface StarterConfig {
  readonly input: string;
  readonly schemaPath: string;
  readonly heading?: string;
  readonly steps: readonly StarterStep[];
  readonly ignore?: readonly string[];
  readonly baseline?: string;
}

export function stringifyStarter(starter: StarterConfig): string {
  const { input, schemaPath, heading, steps, ignore, baseline } = starter;
  const config = new Document(
    {
      input,
      output: outputFor(input),
      transforms: steps.map(({ entry }) => entry),
      severity: { 'undeclared-property': 'error' },
      audit: ignore || baseline ? { ignore, baseline } : undefined,
    },
    { aliasDuplicateObjects: false },
  );
  const comment = (node: unknown, text?: string) => {
    if ((isNode(node) || isDocument(node)) && text) node.commentBefore = text.replace(/^/gm, ' ');
  };
  comment(config, [`yaml-language-server: $schema=${schemaPath}`, heading ?? []].flat().join('\n'));
  for (const [index, step] of steps.entries())
    comment(config.getIn(['transforms', index], true), step.comment);
  comment(config.get('severity'), 'An example with a field that its schema no longer has fails the audit.');
  const notes: Record<string, string> = {
    ignore: 'No example could be made for these. Give each a schema or an example, and remove its line.',
    baseline:
      'Findings that no step could mend. Only new ones fail. Remove an entry there to see its message.',
  };
  const audit = config.get('audit');
  if (isMap(audit)) for (const { key } of audit.items) comment(key, notes[String(key)]);

  visit(config, {
    Collection(_, node: YAMLMap | YAMLSeq, path) {
      const isScalarList = isSeq(node) && !node.items.some((item) => isMap(item) || isSeq(item));
      // From the options of a step down, what is short goes on one line.
      node.flow = path.length > 5 && (isScalarList || JSON.stringify(node).length < 60);
    },
  });
  return config.toString({ lineWidth: 120, singleQuote: true });
}

function outputFor(input: string): string {
  const name = `${basename(input, extname(input))}.${formatOfPath(input) ?? 'yaml'}`;
  return resolve(input) === resolve('dist', name) ? `dist/finished/${name}` : `dist/${name}`;
}
