import { parentPointer, splitPointer, valueAt } from '../../document/pointer.js';
import type { OpenApiDocument } from '../../document/types.js';
import { closest, listNodes, type Node } from '../../document/walk.js';
import { isReference } from '../../references/resolve.js';
import type { Checker } from '../../schema/checker.js';
import type { ExampleValue, Setting } from '../check-example.js';
import { createGenerator } from '../generate/generator.js';
import { listExampleSites } from '../sites.js';
import { wholeComposition } from '../undeclared.js';
import type { ExampleUse, WrittenExample } from './repair-example.js';
import { allOf, createNumbering, type Generate } from './repairer.js';
import { memberOf } from './repairs.js';
import type { Spelled } from './spelled.js';

export interface UsedExample {
  readonly example: WrittenExample;
  readonly uses: ExampleUse[];
}

export interface RepairSettings extends Pick<ExampleUse, 'checker' | 'generate'> {
  readonly dropsUndeclared?: boolean;
}

export function useOf(
  setting: Setting,
  name: string,
  { checker, generate, dropsUndeclared }: RepairSettings,
  node?: Node,
): ExampleUse {
  // What is added to an error body should agree with its status.
  const status = Number(closest(node, 'Response')?.field);
  const forError: Generate = (schemas, own, direction) => generate?.(schemas, own, direction, status);
  const use = { checker, setting, name, generate: generate && status >= 400 ? forError : generate };
  if (!dropsUndeclared) return use;
  const schema = node?.kind === 'Schema' ? wholeComposition(node).value : setting.schema?.value;
  return { ...use, declaring: [schema ?? { items: setting.itemSchema?.value }] };
}

/** Each example once, with the uses that differ. */
export function listUsedExamples(document: OpenApiDocument, settings: RepairSettings): UsedExample[] {
  const { checker } = settings;
  const examples = new Map<string, UsedExample>();
  const seen = new Set<string>();
  for (const { example, setting, node } of listExampleSites(document, listNodes(document), checker.dialect)) {
    if (!('value' in example) || !(setting.schema || setting.itemSchema)) continue;
    const entry = examples.get(example.pointer) ?? { example: withSourceText(example, document), uses: [] };
    examples.set(example.pointer, entry);
    const schema = setting.itemSchema ? undefined : setting.schema?.value;
    const isPlainReference =
      isReference(schema) && Object.keys(schema).length === 1 && setting.medium !== 'parameter';
    const identity =
      isPlainReference && `${example.pointer} ${schema.$ref} ${setting.direction} ${setting.medium}`;
    if (identity && seen.has(identity)) continue;
    if (identity) seen.add(identity);
    entry.uses.push(useOf(setting, nameOf(node), settings, node));
  }
  return [...examples.values()];
}

export function withSourceText(example: ExampleValue, root: unknown): WrittenExample {
  const { value, pointer } = example;
  if (typeof value !== 'number') return example;
  return {
    ...example,
    ...memberOf(valueAt(root, parentPointer(pointer)), splitPointer(pointer).at(-1) ?? ''),
  };
}

/** Generates each value once, however many examples need it. */
export function generateWith(checker: Checker): Generate {
  const generator = createGenerator(checker);
  const values = new Map<string, Spelled | undefined>();
  const idOf = createNumbering();
  return (schemas, name, direction, status) => {
    const key = `${schemas.map(idOf)} ${direction} ${status} ${name}`;
    if (!values.has(key)) {
      const result = generator.generate({ value: allOf(schemas), pointer: '' }, { name, direction, status });
      values.set(key, 'value' in result ? result : undefined);
    }
    return values.get(key);
  };
}

/** The closest name of a property, component, parameter or header. */
function nameOf(node: Node | undefined): string {
  if (!node || node.kind === 'Operation') return '';
  if (node.kind === 'Parameter') return String(node.value.name ?? '');
  return typeof node.key === 'string' && node.kind !== 'MediaType' ? node.key : nameOf(node.parent);
}
